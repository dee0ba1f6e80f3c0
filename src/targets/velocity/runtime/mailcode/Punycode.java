package mailcode;

import java.util.ArrayList;
import java.util.List;

/** RFC 3492 for one label. Bad input throws IllegalArgumentException, an overflow ArithmeticException. */
final class Punycode {
  private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
  private static final int BASE = 36;
  private static final int T_MIN = 1;
  private static final int T_MAX = 26;
  private static final int SKEW = 38;
  private static final int DAMP = 700;
  private static final int INITIAL_BIAS = 72;
  private static final int INITIAL_N = 128;

  private Punycode() {}

  static String encode(String label) {
    int[] points = label.codePoints().toArray();
    StringBuilder out = new StringBuilder();
    for (int point : points) if (point < INITIAL_N) out.append((char) point);
    int basic = out.length();
    if (basic > 0) out.append('-');

    int n = INITIAL_N;
    int bias = INITIAL_BIAS;
    int delta = 0;
    int handled = basic;
    for (int next : label.codePoints().filter(point -> point >= INITIAL_N).distinct().sorted().toArray()) {
      delta = Math.addExact(delta, Math.multiplyExact(next - n, handled + 1));
      for (int point : points) {
        if (point < next) delta = Math.incrementExact(delta);
        if (point != next) continue;
        appendNumber(out, delta, bias);
        bias = adapt(delta, handled + 1, handled == basic);
        delta = 0;
        handled++;
      }
      delta++;
      n = next + 1;
    }
    return out.toString();
  }

  static String decode(String label) {
    int basic = Math.max(label.lastIndexOf('-'), 0);
    List<Integer> points = new ArrayList<>();
    for (char c : label.substring(0, basic).toCharArray()) {
      if (c >= INITIAL_N) throw new IllegalArgumentException("Not ASCII: " + label);
      points.add((int) c);
    }

    int n = INITIAL_N;
    int bias = INITIAL_BIAS;
    int index = 0;
    for (int at = basic > 0 ? basic + 1 : 0; at < label.length(); ) {
      int start = index;
      for (int k = BASE, weight = 1; ; k += BASE) {
        int digit = at < label.length() ? DIGITS.indexOf(label.charAt(at++)) : -1;
        if (digit < 0) throw new IllegalArgumentException("Not Punycode: " + label);
        index = Math.addExact(index, Math.multiplyExact(digit, weight));
        if (digit < threshold(k, bias)) break;
        weight = Math.multiplyExact(weight, BASE - threshold(k, bias));
      }
      int length = points.size() + 1;
      bias = adapt(index - start, length, start == 0);
      n = Math.addExact(n, index / length);
      index %= length;
      points.add(index++, n);
    }
    return new String(points.stream().mapToInt(Integer::intValue).toArray(), 0, points.size());
  }

  private static void appendNumber(StringBuilder out, int number, int bias) {
    int rest = number;
    for (int k = BASE; rest >= threshold(k, bias); k += BASE) {
      int t = threshold(k, bias);
      out.append(DIGITS.charAt(t + (rest - t) % (BASE - t)));
      rest = (rest - t) / (BASE - t);
    }
    out.append(DIGITS.charAt(rest));
  }

  private static int threshold(int k, int bias) {
    return Math.max(T_MIN, Math.min(T_MAX, k - bias));
  }

  private static int adapt(int delta, int length, boolean first) {
    int scaled = delta / (first ? DAMP : 2);
    scaled += scaled / length;
    int k = 0;
    for (; scaled > (BASE - T_MIN) * T_MAX / 2; k += BASE) scaled /= BASE - T_MIN;
    return k + (BASE - T_MIN + 1) * scaled / (scaled + SKEW);
  }
}
