package mailcode;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** $money */
public final class MoneyTool {
  MoneyTool() {}

  public Price amount(Object value, Object decimalSeparator) {
    return new Price(value, Values.printed(decimalSeparator));
  }

  public static final class Price {
    private final Object value;
    private final String decimalSeparator;
    private String groupSeparator = ",";
    private String unit = "";
    private String region = "";

    private Price(Object value, String decimalSeparator) {
      this.value = value;
      this.decimalSeparator = decimalSeparator;
    }

    public Price group(Object separator) {
      groupSeparator = Values.printed(separator);
      return this;
    }

    public Price unit(Object unit, Object region) {
      this.unit = Values.printed(unit);
      this.region = Values.printed(region);
      return this;
    }

    /** Ends the chain. The argument is ignored: the region decides what stands between the amount and its unit. */
    public String separator(Object separator) {
      return toString();
    }

    @Override
    public String toString() {
      BigDecimal amount = Values.amount(value);
      if (amount == null) return Values.printed(value);

      PriceLayout layout = new PriceLayout(Regions.locale(region), unit.isEmpty() ? "$" : unit);
      BigDecimal rounded = amount.setScale(layout.decimals, RoundingMode.HALF_UP);
      // Templates pass these two whenever the author chose none.
      boolean byRegion = decimalSeparator.equals(".") && groupSeparator.equals(",");
      String digits = byRegion
          ? Decimals.digits(rounded, layout.decimalSeparator, layout.groupSeparator)
          : Decimals.digits(rounded, decimalSeparator, groupSeparator);
      return layout.surround(digits, rounded.signum() < 0);
    }
  }
}
