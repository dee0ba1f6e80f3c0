package mailcode;

/** A value of the recipient's data, as a template sees it. A missing value is a plain null. */
public abstract class Value {
  Value() {}

  /** Velocity tries get("empty") before isEmpty(), so this keeps $A.empty away from Java members. */
  public Object get(Object key) {
    return MissingOperand.inPlaceOf(null);
  }

  /** Velocity tries getclass() before getClass(), so this keeps $A.class an ordinary key. */
  public Object getclass() {
    return get("class");
  }

  /** Likewise for $A.size, $A.length and $A.list, which Velocity 2.4 would answer with the method of that name. */
  public Object getsize() {
    return get("size");
  }

  public Object getlength() {
    return get("length");
  }

  public Object getlist() {
    return get("list");
  }

  /** Without these, Velocity would answer $A.Size with getsize(), which reads another key. */
  public Object getSize() {
    return get("Size");
  }

  public Object getLength() {
    return get("Length");
  }

  public Object getList() {
    return get("List");
  }

  /** What #if($A) means on Velocity 2.x. */
  public boolean isEmpty() {
    return !isTrue();
  }

  /** Velocity 1.7 takes any object for true in #if($A), unless it has no text. */
  @Override
  public final String toString() {
    return isTrue() || !Caller.isTestingTruth() ? text() : null;
  }

  abstract boolean isTrue();

  String text() {
    return "";
  }
}
