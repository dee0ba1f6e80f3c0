package mailcode;

import java.text.Normalizer;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** $text. It does not use java.net.IDN, which follows IDNA 2003 and turns a sharp s into "ss": another domain. */
public final class TextTool {
  private static final String PREFIX = "xn--";
  private static final String DOTS = "[.\u3002\uFF0E\uFF61]";

  private final Services.Decrypter decrypter;

  TextTool(Services.Decrypter decrypter) {
    this.decrypter = decrypter;
  }

  public String idn(Object value) {
    return mapLabels(value, label -> {
      String folded = isAscii(label) ? label : fold(label);
      return isAscii(folded) ? folded : PREFIX + Punycode.encode(folded);
    });
  }

  public String unidn(Object value) {
    return mapLabels(value, label ->
        label.startsWith(PREFIX) ? Punycode.decode(label.substring(PREFIX.length()).toLowerCase(Locale.ROOT)) : label);
  }

  public String decrypt(Object value) {
    return decrypt(value, null);
  }

  public String decrypt(Object value, Object keyName) {
    if (decrypter == null) throw new IllegalStateException("The template decrypts a value: set Services.decrypter");
    String text = Values.printed(value);
    return text.isEmpty() ? "" : decrypter.decrypt(text, Values.text(keyName));
  }

  private static String mapLabels(Object value, UnaryOperator<String> convert) {
    String text = Values.printed(value);
    int domain = text.lastIndexOf('@') + 1;
    StringJoiner out = new StringJoiner(".", text.substring(0, domain), "");
    try {
      for (String label : text.substring(domain).split(DOTS, -1)) out.add(convert.apply(label));
      return out.toString();
    } catch (IllegalArgumentException | ArithmeticException badInput) {
      return text;
    }
  }

  private static String fold(String label) {
    return Normalizer.normalize(label.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
