package mailcode;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** $numeric */
public final class NumericTool {
  NumericTool() {}

  /** Null if the value does not read as a number, which makes every comparison with a number false. */
  public NumberValue toNumber(Object value) {
    NumberValue number = Values.number(value);
    return number == null ? null : new NumberValue(number.decimal);
  }

  public Object abs(Object value) {
    BigDecimal amount = Values.amount(value);
    return amount == null ? Values.printed(value) : new NumberValue(amount.abs());
  }

  public String format(Object value, Object decimals, Object decimalSeparator, Object groupSeparator) {
    BigDecimal amount = Values.amount(value);
    if (amount == null) return Values.printed(value);
    BigDecimal rounded = amount.setScale(Values.integer(decimals), RoundingMode.HALF_UP);
    String sign = rounded.signum() < 0 ? "-" : "";
    return sign + Decimals.digits(rounded, Values.printed(decimalSeparator), Values.printed(groupSeparator));
  }
}
