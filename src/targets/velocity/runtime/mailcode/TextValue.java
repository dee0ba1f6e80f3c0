package mailcode;

/** A string that does not read as a number. */
public final class TextValue extends Scalar {
  TextValue(String text) {
    super(text);
  }

  /**
   * Without this, Velocity 2.x would read "1e3" and ".5" as numbers. It also takes a value with no number to equal a
   * missing one, so that one comparison gets a number.
   */
  public Number getAsNumber() {
    return Caller.isComparingWithNull() ? 0 : null;
  }

  @Override
  boolean isTrue() {
    return !isEmpty();
  }
}
