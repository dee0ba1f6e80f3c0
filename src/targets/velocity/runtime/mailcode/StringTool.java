package mailcode;

import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/** $StringUtils: methods of Commons Lang's class of that name, for the text of any value. */
public final class StringTool {
  StringTool() {}

  public boolean isEmpty(Object value) {
    return value == null || "".equals(Values.text(value));
  }

  public boolean isNotEmpty(Object value) {
    return !isEmpty(value);
  }

  public boolean isBlank(Object value) {
    return isEmpty(value) || test(value, "", (text, unused) -> text.isBlank());
  }

  public boolean isNotBlank(Object value) {
    return !isBlank(value);
  }

  public boolean equals(Object value, Object other) {
    return (value == null && other == null) || test(value, other, String::equals);
  }

  public boolean equalsIgnoreCase(Object value, Object other) {
    return (value == null && other == null) || test(lowerCase(value), lowerCase(other), String::equals);
  }

  public boolean contains(Object value, Object part) {
    return test(value, part, String::contains);
  }

  public boolean containsIgnoreCase(Object value, Object part) {
    return contains(fold(value), fold(part));
  }

  public boolean startsWith(Object value, Object prefix) {
    return test(value, prefix, String::startsWith);
  }

  public boolean startsWithIgnoreCase(Object value, Object prefix) {
    return startsWith(fold(value), fold(prefix));
  }

  public boolean endsWith(Object value, Object suffix) {
    return test(value, suffix, String::endsWith);
  }

  public boolean endsWithIgnoreCase(Object value, Object suffix) {
    return endsWith(fold(value), fold(suffix));
  }

  /** A capital sigma has two small forms, by its place in the word. */
  private String fold(Object value) {
    String lower = lowerCase(value);
    return lower == null ? null : lower.replace('\u03C2', '\u03C3');
  }

  public String defaultIfEmpty(Object value, Object fallback) {
    return isEmpty(value) ? defaultString(fallback) : defaultString(value);
  }

  public String defaultString(Object value) {
    return Values.printed(value);
  }

  public String defaultString(Object value, Object fallback) {
    return Values.printed(value == null ? fallback : value);
  }

  public String lowerCase(Object value) {
    return change(value, text -> text.toLowerCase(Locale.ROOT));
  }

  public String upperCase(Object value) {
    return change(value, text -> text.toUpperCase(Locale.ROOT));
  }

  public String trim(Object value) {
    return change(value, String::trim);
  }

  public String replace(Object value, Object part, Object replacement) {
    String search = Values.printed(part);
    if (search.isEmpty() || replacement == null) return Values.text(value);
    return change(value, text -> text.replace(search, Values.printed(replacement)));
  }

  public String leftPad(Object value, Object size) {
    return leftPad(value, size, " ");
  }

  /** Unlike Commons Lang it leaves "" alone: that is a missing number after $numeric.format, and must print nothing. */
  public String leftPad(Object value, Object size, Object padding) {
    String pad = isEmpty(padding) ? " " : Values.printed(padding);
    return change(value, text -> {
      int missing = Values.integer(size) - text.length();
      return text.isEmpty() || missing <= 0 ? text : pad.repeat(missing).substring(0, missing) + text;
    });
  }

  private static boolean test(Object value, Object other, BiPredicate<String, String> test) {
    String text = Values.text(value);
    String otherText = Values.text(other);
    return text != null && otherText != null && test.test(text, otherText);
  }

  private static String change(Object value, UnaryOperator<String> change) {
    String text = Values.text(value);
    return text == null ? null : change.apply(text);
  }
}
