import java.io.IOException;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import mailcode.Mailcode;
import mailcode.Services;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.VelocityEngine;

/** Velocity 1.7 or 2.x in its default configuration, with the context from the Mailcode runtime. */
public final class VelocityRunner {
  public static void main(String[] args) throws IOException {
    Jobs.serve((template, data, services) -> {
      if (services.get("selfTest") != null) selfTest((String) services.get("selfTest"));
      StringWriter out = new StringWriter();
      // A new engine for each job, since an engine remembers the macros of earlier templates.
      engine(false).evaluate(Mailcode.context(data, services(services)), out, "template", template);
      return out.toString();
    });
  }

  /** The set-up is "default", "strict" for an engine with strict references, or "wrapped" for a wrapped context. */
  private static void selfTest(String setUp) {
    if (setUp.equals("wrapped")) Mailcode.selfTest(engine(false), data -> new VelocityContext(Mailcode.context(data)));
    else Mailcode.selfTest(engine(setUp.equals("strict")));
  }

  private static VelocityEngine engine(boolean strict) {
    VelocityEngine engine = new VelocityEngine();
    if (strict) engine.setProperty("runtime.references.strict", "true");
    // Without this, 1.7 may write a velocity.log file. 2.x ignores it.
    engine.setProperty("runtime.log.logsystem.class", "org.apache.velocity.runtime.log.NullLogChute");
    engine.init();
    return engine;
  }

  private static Services services(Map<String, Object> job) {
    Services services = new Services();
    if (job.get("snippets") != null) {
      Map<String, Object> snippets = Jobs.object(job.get("snippets"));
      services.snippets((namespace, name) -> {
        Object snippet = (namespace == null ? snippets : Jobs.object(snippets.get(namespace))).get(name);
        return snippet instanceof String ? (String) snippet : null;
      });
    }
    if (job.get("now") != null) {
      services.clock(Clock.fixed(OffsetDateTime.parse((String) job.get("now")).toInstant(), ZoneOffset.UTC));
    }
    if (job.get("tracking") != null) {
      services.tracker((url, id, host, hash) -> fill(fill((String) job.get("tracking"), "{id}", id), "{url}", url));
    }
    if (job.get("shorten") != null) services.shortener(url -> fill((String) job.get("shorten"), "{url}", url));
    if (Boolean.TRUE.equals(job.get("decrypt"))) {
      services.decrypter((value, key) -> (key == null ? "default" : key) + ":" + value);
    }
    return services;
  }

  private static String fill(String pattern, String placeholder, String value) {
    return pattern.replace(placeholder, URLEncoder.encode(value, StandardCharsets.UTF_8));
  }
}
