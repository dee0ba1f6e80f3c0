package mailcode;

import java.util.Map;
import java.util.function.Function;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.VelocityEngine;
import org.apache.velocity.context.Context;

/** Builds the context that a template compiled from Mailcode needs, on Velocity 1.7 and 2.x. */
public final class Mailcode {
  private Mailcode() {}

  /** Call this at start-up. It throws an IllegalStateException that lists what the engine would get wrong. */
  public static void selfTest(VelocityEngine engine) {
    selfTest(engine, Mailcode::context);
  }

  /** As above, for a program that wraps or changes the context. The function makes a mail's context from its data. */
  public static void selfTest(VelocityEngine engine, Function<Map<String, ?>, ? extends Context> contexts) {
    SelfTest.run(engine, contexts);
  }

  /** A context for one mail that needs no snippets, decryption, tracking or shortening. */
  public static VelocityContext context(Map<String, ?> data) {
    return context(data, new Services());
  }

  /** A context for one mail. The data is copied, so the template cannot change it. */
  public static VelocityContext context(Map<String, ?> data, Services services) {
    VelocityContext context = new MailContext();
    context.put("tracking_host", services.trackingHost);
    context.put("envelope", Values.wrap(Map.of("hash", services.envelopeHash)));
    data.forEach((name, value) -> context.put(name, Values.wrap(value)));

    context.put("esc", new EscapeTool());
    context.put("StringUtils", new StringTool());
    context.put("numeric", new NumericTool());
    context.put("money", new MoneyTool());
    context.put("time", new TimeTool());
    context.put("date", new DateTool(services.clock.instant()));
    context.put("phone", new PhoneTool());
    context.put("map", new MapTool());
    context.put("text", new TextTool(services.decrypter));
    context.put("dictionary", new DictionaryTool(services.snippets));
    context.put("tracking", new TrackingTool(services.tracker, services.shortener));
    return context;
  }
}
