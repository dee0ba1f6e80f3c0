package mailcode;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.velocity.util.TemplateNumber;

/** A number, or a string that reads as one: it calculates as a number and prints as it was written. */
public final class NumberValue extends Scalar implements TemplateNumber {
  private static final String WHOLE = "\\d+|\\d{1,3}(?:(?:,\\d{3})++(?=\\.)|(?:\\.\\d{3})++(?=,))";
  private static final Pattern NUMERIC =
      Pattern.compile(Values.SPACE + "*([+-]?(?:" + WHOLE + "))(?:[.,](\\d+))?" + Values.SPACE + "*");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  final BigDecimal decimal;
  private final boolean isString;

  NumberValue(BigDecimal decimal) {
    this(Decimals.text(decimal), decimal, false);
  }

  private NumberValue(String text, BigDecimal decimal, boolean isString) {
    super(text);
    this.decimal = decimal;
    this.isString = isString;
  }

  /** Null if the text does not read as a number. */
  static NumberValue parse(String text) {
    Matcher number = NUMERIC.matcher(text);
    if (!number.matches()) return null;
    String whole = number.group(1).replace(",", "").replace(".", "");
    return new NumberValue(text, new BigDecimal(number.group(2) == null ? whole : whole + "." + number.group(2)), true);
  }

  /** Arithmetic is in doubles, as in JavaScript: with an integer, Velocity would make 3 of 7 / 2. */
  @Override
  public Number getAsNumber() {
    if (Caller.isCalculating()) return decimal.doubleValue();
    return Double.isFinite(decimal.doubleValue()) ? new Comparand(decimal, text()) : decimal;
  }

  /** For hand-written Velocity that needs a real integer, such as a range. */
  public int intValue() {
    return decimal.intValue();
  }

  public double doubleValue() {
    return decimal.doubleValue();
  }

  /** "1,234" may mean either of two amounts, so it is never reformatted. */
  boolean isAmbiguous() {
    return AMBIGUOUS.matcher(text()).matches();
  }

  @Override
  boolean isTrue() {
    return isString || decimal.signum() != 0;
  }
}
