package mailcode;

import java.util.HashMap;
import java.util.Map;

/** A record. It is no Map, so that $A.size and $A.empty are keys like any other. */
public final class RecordValue extends Value {
  private final Map<String, Object> fields = new HashMap<>();

  RecordValue() {}

  RecordValue(Map<?, ?> data) {
    data.forEach((key, value) -> fields.put(String.valueOf(key), Values.wrap(value)));
  }

  @Override
  public Object get(Object key) {
    String name = Values.printed(key);
    Object value = fields.get(name);
    // Velocity skips #set($A.B.C = "x") unless $A.B exists, so the record is made at that moment.
    if (!(value instanceof RecordValue) && Caller.isSettingInsideKey()) return recordAt(name);
    return MissingOperand.inPlaceOf(value);
  }

  /** The record under a key. A new one takes the place of anything else. */
  RecordValue recordAt(String key) {
    return (RecordValue) fields.compute(key, (name, value) -> value instanceof RecordValue ? value : new RecordValue());
  }

  public void put(Object key, Object value) {
    fields.put(Values.printed(key), Values.assigned(value));
  }

  RecordValue copy() {
    RecordValue copy = new RecordValue();
    fields.forEach(copy::put);
    return copy;
  }

  @Override
  boolean isTrue() {
    return true;
  }
}
