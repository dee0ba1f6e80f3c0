package mailcode;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** A list. It never changes: whatever reads a record from it gets a copy. */
public final class ListValue extends Value implements Iterable<Object> {
  /** Stands for a null item on its way into the loop variable, which 1.7 would otherwise make read-only. */
  static final Object NULL_ITEM = new Object();

  private final List<Value> items = new ArrayList<>();

  ListValue(Iterable<?> data) {
    for (Object item : data) items.add(Values.wrap(item));
  }

  public ListValue list() {
    return this;
  }

  public int size() {
    return items.size();
  }

  @Override
  public Object get(Object index) {
    NumberValue number = Values.number(index);
    if (number == null || number.intValue() < 0 || number.intValue() >= size()) return super.get(index);
    return Values.wrap(items.get(number.intValue()));
  }

  /** The context copies each record as it becomes the loop variable. */
  @Override
  public Iterator<Object> iterator() {
    return items.stream().map(item -> item == null ? NULL_ITEM : item).iterator();
  }

  /** The values that the list's records have for a key, less the missing ones. */
  Stream<Object> column(Object key) {
    return items.stream()
        .filter(RecordValue.class::isInstance)
        .map(item -> item.get(key))
        .filter(value -> value != null);
  }

  @Override
  boolean isTrue() {
    return !items.isEmpty();
  }
}
