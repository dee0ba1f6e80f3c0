package mailcode;

import java.util.regex.Pattern;

/** $map */
public final class MapTool {
  MapTool() {}

  /** Whether some record of the list has a text for the key that matches in full. */
  public boolean hasElement(Object list, Object key, Object regex) {
    if (!(list instanceof ListValue)) return false;
    Pattern pattern = Pattern.compile(Values.printed(regex));
    return ((ListValue) list).column(key)
        .map(Values::text)
        .anyMatch(text -> text != null && pattern.matcher(text).matches());
  }

  public Selection of(Object value) {
    return new Selection(value);
  }

  public static final class Selection {
    private final Object value;

    private Selection(Object value) {
      this.value = value;
    }

    /** Of a list, the values that its records have for the key; of a record, the value of the key. */
    public Selection keys(Object key) {
      if (value instanceof ListValue) return new Selection(Values.wrap(((ListValue) value).column(key).toArray()));
      return new Selection(value instanceof RecordValue ? ((RecordValue) value).get(key) : null);
    }

    public int count() {
      return value instanceof ListValue ? ((ListValue) value).size() : 0;
    }
  }
}
