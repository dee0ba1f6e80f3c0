package mailcode;

import java.util.Map;
import org.apache.velocity.VelocityContext;

/** Builds the context that a template compiled from Mailcode needs, on Velocity 1.7 and 2.x. */
public final class Mailcode {
  private Mailcode() {}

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
