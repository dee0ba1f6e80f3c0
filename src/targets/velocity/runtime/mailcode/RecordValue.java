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
    return MissingOperand.inPlaceOf(fields.get(Values.printed(key)));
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
