package mailcode;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;

/** Converts between Java objects and template values. */
final class Values {
  /** JavaScript's \s, which is wider than Java's. */
  static final String SPACE = "[\\s\\p{Z}\\uFEFF]";

  private Values() {}

  /** A private copy of the caller's data. */
  static Value wrap(Object data) {
    if (data == null) return null;
    if (data instanceof RecordValue) return ((RecordValue) data).copy();
    if (data instanceof Value) return (Value) data;
    if (data instanceof Boolean) return (Boolean) data ? BooleanValue.TRUE : BooleanValue.FALSE;
    if (data instanceof Map) return new RecordValue((Map<?, ?>) data);
    if (data instanceof Collection) return new ListValue((Collection<?>) data);
    if (data.getClass().isArray()) return new ListValue(arrayItems(data));
    if (data instanceof Number && Decimals.isFinite((Number) data)) return new NumberValue(Decimals.of((Number) data));

    String text = isoIfDate(data).toString();
    NumberValue number = NumberValue.parse(text);
    return number == null ? new TextValue(text) : number;
  }

  /** What a variable holds once it is set. Velocity's own objects, such as blocks and $foreach, stay as they are. */
  static Object assigned(Object value) {
    if (value == ListValue.NULL_ITEM) return null;
    if (value instanceof Number) {
      return Decimals.isFinite((Number) value) ? new NumberValue(Decimals.computed((Number) value)) : null;
    }
    return value instanceof Value || value instanceof String || value instanceof Boolean ? wrap(value) : value;
  }

  /** The text of a tool's argument. A missing value, a list and a record have none. */
  static String text(Object value) {
    if (value instanceof Scalar) return ((Scalar) value).text();
    if (value == null || value instanceof Value) return null;
    return value instanceof Number ? wrap(value).text() : value.toString();
  }

  /** The text, or "" where there is none. */
  static String printed(Object value) {
    String text = text(value);
    return text == null ? "" : text;
  }

  /** Null if the value does not read as a number. */
  static NumberValue number(Object value) {
    Object wrapped = value instanceof String || value instanceof Number ? wrap(value) : value;
    return wrapped instanceof NumberValue ? (NumberValue) wrapped : null;
  }

  /** The number to format, or null if the value must print as it is. */
  static BigDecimal amount(Object value) {
    NumberValue number = number(value);
    return number == null || number.isAmbiguous() ? null : number.decimal;
  }

  static int integer(Object value) {
    NumberValue number = number(value);
    if (number == null) throw new IllegalArgumentException("Expected a number, but got \"" + printed(value) + "\"");
    return number.intValue();
  }

  private static Object isoIfDate(Object data) {
    if (data instanceof ZonedDateTime) return ((ZonedDateTime) data).toOffsetDateTime();
    if (data instanceof java.sql.Date) return ((java.sql.Date) data).toLocalDate();
    if (data instanceof Date) return Instant.ofEpochMilli(((Date) data).getTime());
    if (data instanceof Calendar) return ((Calendar) data).toInstant();
    return data;
  }

  private static List<Object> arrayItems(Object array) {
    List<Object> items = new ArrayList<>();
    for (int index = 0; index < Array.getLength(array); index++) items.add(Array.get(array, index));
    return items;
  }
}
