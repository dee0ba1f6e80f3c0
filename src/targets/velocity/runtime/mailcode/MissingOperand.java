package mailcode;

import org.apache.velocity.util.TemplateNumber;

/**
 * Stands for a missing value while #set calculates. Velocity 2.4 throws where part of a longer sum is null; NaN passes
 * through the sum instead, and #set turns it into a missing value.
 */
public final class MissingOperand implements TemplateNumber {
  private static final MissingOperand INSTANCE = new MissingOperand();

  private MissingOperand() {}

  static Object inPlaceOf(Object value) {
    boolean missing = value == null || value == ListValue.NULL_ITEM;
    return missing && Caller.isCalculatingToSet() ? INSTANCE : value;
  }

  /** A key of a missing record is missing too. */
  public Object get(Object key) {
    return this;
  }

  @Override
  public Number getAsNumber() {
    return Double.NaN;
  }
}
