package mailcode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Turns numbers into decimals, and decimals into text. */
final class Decimals {
  private static final int COMPUTED_DECIMALS = 10;
  private static final int COMPUTED_DIGITS = 15;

  private Decimals() {}

  static boolean isFinite(Number number) {
    return !(number instanceof Double || number instanceof Float) || Double.isFinite(number.doubleValue());
  }

  /** The decimal that a person would have written for the number. */
  static BigDecimal of(Number number) {
    return number instanceof Double ? shortest((Double) number) : new BigDecimal(number.toString());
  }

  /** The result of arithmetic, less the noise of binary fractions. */
  static BigDecimal computed(Number number) {
    BigDecimal result = of(number);
    if (number instanceof Double) {
      int wholeDigits = Math.max(1, result.precision() - result.scale());
      result = result.setScale(Math.max(0, COMPUTED_DIGITS - wholeDigits), RoundingMode.HALF_UP);
    }
    return result.setScale(COMPUTED_DECIMALS, RoundingMode.HALF_UP);
  }

  /** The shortest digits, without an exponent. */
  static String text(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** The digits of a rounded number, without its sign. */
  static String digits(BigDecimal rounded, String decimalSeparator, String groupSeparator) {
    String[] parts = rounded.abs().toPlainString().split("\\.");
    StringBuilder out = new StringBuilder(parts[0]);
    for (int at = out.length() - 3; at > 0; at -= 3) out.insert(at, groupSeparator);
    return parts.length == 1 ? out.toString() : out + decimalSeparator + parts[1];
  }

  // Before Java 19, Double.toString sometimes gives more digits than it takes.
  private static BigDecimal shortest(double number) {
    BigDecimal exact = new BigDecimal(number);
    for (int precision = 1; ; precision++) {
      BigDecimal candidate = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
      if (candidate.doubleValue() == number) return candidate;
    }
  }
}
