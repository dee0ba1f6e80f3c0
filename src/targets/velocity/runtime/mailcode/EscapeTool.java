package mailcode;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** $esc: the methods of Velocity Tools' EscapeTool that templates use. */
public final class EscapeTool {
  private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  EscapeTool() {}

  public String url(Object value) {
    return formEncode(value);
  }

  /** Malformed input stays as it is. URLDecoder would throw, or put U+FFFD in its place. */
  public String unurl(Object value) {
    String text = Values.printed(value);
    if (BAD_ESCAPE.matcher(text).find()) return text;
    try {
      StringBuilder out = new StringBuilder();
      Matcher escapes = ESCAPES.matcher(text.replace('+', ' '));
      while (escapes.find()) escapes.appendReplacement(out, Matcher.quoteReplacement(decode(escapes.group())));
      return escapes.appendTail(out).toString();
    } catch (CharacterCodingException notUtf8) {
      return text;
    }
  }

  public String html(Object value) {
    return Values.printed(value)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  public String getNewline() {
    return "\n";
  }

  public String getN() {
    return getNewline();
  }

  public String getDollar() {
    return "$";
  }

  public String getD() {
    return getDollar();
  }

  public String getHash() {
    return "#";
  }

  public String getH() {
    return getHash();
  }

  public String getBackslash() {
    return "\\";
  }

  public String getB() {
    return getBackslash();
  }

  public String getQuote() {
    return "\"";
  }

  public String getQ() {
    return getQuote();
  }

  public String getSingleQuote() {
    return "'";
  }

  public String getS() {
    return getSingleQuote();
  }

  public String getExclamation() {
    return "!";
  }

  public String getE() {
    return getExclamation();
  }

  static String formEncode(Object value) {
    return URLEncoder.encode(Values.printed(value), StandardCharsets.UTF_8);
  }

  private static String decode(String escapes) throws CharacterCodingException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = 0; at < escapes.length(); at += 3) bytes.write(Integer.parseInt(escapes, at + 1, at + 3, 16));
    return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())).toString();
  }
}
