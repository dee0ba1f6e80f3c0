package mailcode;

import java.math.BigDecimal;
import org.apache.velocity.runtime.parser.node.MathUtils;

/**
 * A number as Velocity's comparisons need it. It must equal the literal 19.99, which is a double, and the literal
 * "19.99", which 2.x turns into an exact decimal and 1.7 compares with toString(). Whole numbers stay exact, so that
 * long IDs are told apart.
 */
final class Comparand extends BigDecimal {
  private static final long serialVersionUID = 1;

  private final String text;

  Comparand(BigDecimal decimal, String text) {
    // The versions differ in how they make a decimal of a double, so the engine is asked.
    super((isWhole(decimal) ? decimal : MathUtils.toBigDecimal(decimal.doubleValue())).toString());
    this.text = text;
  }

  @Override
  public int compareTo(BigDecimal other) {
    if (isWhole(this) && isWhole(other)) return super.compareTo(other);
    return Double.compare(doubleValue(), other.doubleValue());
  }

  /** BigDecimal's own method may parse toString(), which is no longer a plain number. */
  @Override
  public double doubleValue() {
    return new BigDecimal(unscaledValue(), scale()).doubleValue();
  }

  @Override
  public String toString() {
    return text;
  }

  private static boolean isWhole(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }
}
