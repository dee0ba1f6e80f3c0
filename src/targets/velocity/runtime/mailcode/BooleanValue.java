package mailcode;

/** A boolean. Unlike Boolean it has toLowerCase(), which is how templates compare it with "true". */
public final class BooleanValue extends Scalar {
  static final BooleanValue TRUE = new BooleanValue(true);
  static final BooleanValue FALSE = new BooleanValue(false);

  private BooleanValue(boolean value) {
    super(String.valueOf(value));
  }

  @Override
  boolean isTrue() {
    return this == TRUE;
  }
}
