import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what JSON.stringify writes (valid, no white space), so that the runners need no JSON library. */
final class Json {
  private final String source;
  private int at;

  private Json(String source) {
    this.source = source;
  }

  static Object parse(String source) {
    return new Json(source).value();
  }

  /** Only ASCII comes out, whatever the encoding of the standard output. */
  static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (c >= ' ' && c <= '~' && c != '"' && c != '\\') out.append(c);
      else out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    }
    return out.append('"').toString();
  }

  private Object value() {
    if (skip("{")) return object();
    if (skip("[")) return array();
    if (skip("\"")) return string();
    if (skip("true")) return true;
    if (skip("false")) return false;
    if (skip("null")) return null;
    return number();
  }

  private Map<String, Object> object() {
    Map<String, Object> object = new LinkedHashMap<>();
    while (!skip("}")) {
      String key = (String) value();
      skip(":");
      object.put(key, value());
      skip(",");
    }
    return object;
  }

  private List<Object> array() {
    List<Object> array = new ArrayList<>();
    while (!skip("]")) {
      array.add(value());
      skip(",");
    }
    return array;
  }

  private String string() {
    StringBuilder out = new StringBuilder();
    while (!skip("\"")) {
      if (skip("\\u")) out.append((char) Integer.parseInt(source.substring(at, at += 4), 16));
      else if (skip("\\")) out.append("\b\f\n\r\t\"\\".charAt("bfnrt\"\\".indexOf(source.charAt(at++))));
      else out.append(source.charAt(at++));
    }
    return out.toString();
  }

  private Object number() {
    int start = at;
    while ("+-.0123456789e".indexOf(source.charAt(at)) >= 0) at++;
    String digits = source.substring(start, at);
    if (digits.matches("-?\\d{1,9}")) return Integer.valueOf(digits);
    if (digits.matches("-?\\d{1,18}")) return Long.valueOf(digits);
    return Double.valueOf(digits);
  }

  private boolean skip(String token) {
    boolean found = source.startsWith(token, at);
    if (found) at += token.length();
    return found;
  }
}
