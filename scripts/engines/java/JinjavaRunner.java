import com.hubspot.jinjava.Jinjava;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;

/** Jinjava in its default configuration, with HubSpot's variable for the time of sending. */
public final class JinjavaRunner {
  public static void main(String[] args) throws IOException {
    Jinjava jinjava = new Jinjava();
    Jobs.serve((template, data, services) -> jinjava.render(template, bindings(data, services)));
  }

  static Map<String, Object> bindings(Map<String, Object> data, Map<String, Object> services) {
    Map<String, Object> bindings = new HashMap<>(data);
    bindings.putIfAbsent("local_dt", now((String) services.get("now")));
    return bindings;
  }

  private static ZonedDateTime now(String fixed) {
    return (fixed == null ? OffsetDateTime.now() : OffsetDateTime.parse(fixed)).atZoneSameInstant(ZoneOffset.UTC);
  }
}
