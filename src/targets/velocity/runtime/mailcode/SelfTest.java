package mailcode;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.velocity.app.VelocityEngine;
import org.apache.velocity.context.Context;

/** Renders short templates that go wrong where the engine, its settings or the context differ from what is tested. */
final class SelfTest {
  private static final Map<String, Object> DATA = Map.of(
      "TEXT", "it's <b>", "EMPTY", "", "ZERO", 0, "COUNT", 7, "PRICE", 19.99, "TOTAL", 600000.1, "CODE", "01234",
      "LIST", List.of(Map.of("K", 1), Map.of("K", 2)));

  /** Each has what it is about, a template, and the right text. */
  private static final String[][] PROBES = {
    {"a missing value", "[${NONE}${NONE.KEY}]", "[]"},
    {"HTML escaping", "${esc.html($TEXT)}", "it&#39;s &lt;b&gt;"},
    {"URL encoding", "${esc.url($TEXT)}", "it%27s+%3Cb%3E"},
    {"truth", "#if($ZERO)a#{end}#if($EMPTY)b#{end}#if($COUNT)c#{end}", "c"},
    {"comparisons", "#if($PRICE == 19.99)a#{end}#if($TEXT == $NONE)b#{end}${CODE}", "a01234"},
    {"sums", "#set($A = $TOTAL + 0.2)#set($B = $COUNT / 2)${A} ${B}", "600000.3 3.5"},
    {"a sum with a missing value", "#set($COUNT = $NONE * 2 + 1)[${COUNT}]", "[]"},
    {"setting a missing value", "#set($TEXT = $NONE)[${TEXT}]", "[]"},
    {"setting a key", "#set($NONE.KEY = \"a\")${NONE.KEY}", "a"},
    {"loops", "#{foreach}($I in $LIST.list())#set($LAST = $I.K)#{break}#{end}${LAST}", "1"},
    {"white space", "#if($COUNT)#**#\na #{end}b", "\na b"},
    {"prices", "${money.amount($PRICE, \".\").group(\",\").unit(\"USD\", \"US\").separator(\" \")}", "$19.99"},
    {"phone numbers", "${phone.e164(\"030 901820\", 'DE')}", "+4930901820"},
  };

  private SelfTest() {}

  static void run(VelocityEngine engine, Function<Map<String, ?>, ? extends Context> contexts) {
    List<String> faults = new ArrayList<>();
    for (String[] probe : PROBES) {
      try {
        StringWriter out = new StringWriter();
        engine.evaluate(contexts.apply(DATA), out, "mailcode-self-test", probe[1]);
        if (!out.toString().equals(probe[2])) faults.add(probe[0] + ": \"" + out + "\" instead of \"" + probe[2] + "\"");
      } catch (RuntimeException | LinkageError failure) {
        // A missing jar shows as a LinkageError.
        faults.add(probe[0] + ": " + failure);
      }
    }
    if (faults.isEmpty()) return;
    throw new IllegalStateException(
        "Mailcode templates would give wrong mail here. Use Velocity 1.7 or 2.x with default settings, and pass it the "
            + "context from Mailcode.context as it is.\n- " + String.join("\n- ", faults));
  }
}
