package mailcode;

import java.util.Locale;

/** A string, number or boolean. Each answers the common methods of String through its text. */
public abstract class Scalar extends Value {
  private final String text;

  Scalar(String text) {
    this.text = text;
  }

  @Override
  final String text() {
    return text;
  }

  /** What #if($A) means on Velocity 2.x, which leaves isEmpty() its meaning for strings. */
  public boolean getAsBoolean() {
    return isTrue();
  }

  @Override
  public boolean isEmpty() {
    return text.isEmpty();
  }

  @Override
  public boolean equals(Object other) {
    return text.equals(Values.text(other));
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  public boolean equalsIgnoreCase(Object other) {
    return other != null && toLowerCase().equals(Values.printed(other).toLowerCase(Locale.ROOT));
  }

  /** Null for a missing value, which makes every comparison with the result false. */
  public Integer compareTo(Object other) {
    String otherText = Values.text(other);
    return otherText == null ? null : text.compareTo(otherText);
  }

  public boolean matches(Object regex) {
    return regex != null && text.matches(Values.printed(regex));
  }

  public boolean contains(Object part) {
    return part != null && text.contains(Values.printed(part));
  }

  public boolean startsWith(Object prefix) {
    return prefix != null && text.startsWith(Values.printed(prefix));
  }

  public boolean endsWith(Object suffix) {
    return suffix != null && text.endsWith(Values.printed(suffix));
  }

  public int indexOf(Object part) {
    return part == null ? -1 : text.indexOf(Values.printed(part));
  }

  public int lastIndexOf(Object part) {
    return part == null ? -1 : text.lastIndexOf(Values.printed(part));
  }

  public int length() {
    return text.length();
  }

  public String toLowerCase() {
    return text.toLowerCase(Locale.ROOT);
  }

  public String toUpperCase() {
    return text.toUpperCase(Locale.ROOT);
  }

  public String trim() {
    return text.trim();
  }

  public String concat(Object other) {
    return text + Values.printed(other);
  }

  public String substring(Object start) {
    return text.substring(Values.integer(start));
  }

  public String substring(Object start, Object end) {
    return text.substring(Values.integer(start), Values.integer(end));
  }

  public String replace(Object part, Object replacement) {
    return text.replace(Values.printed(part), Values.printed(replacement));
  }

  public String replaceAll(Object regex, Object replacement) {
    return text.replaceAll(Values.printed(regex), Values.printed(replacement));
  }

  public String replaceFirst(Object regex, Object replacement) {
    return text.replaceFirst(Values.printed(regex), Values.printed(replacement));
  }

  public String[] split(Object regex) {
    return text.split(Values.printed(regex));
  }
}
