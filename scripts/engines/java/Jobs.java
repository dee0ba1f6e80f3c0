import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The loop that the Java runners share: one job a line in, one answer a line out. */
final class Jobs {
  interface Engine {
    String render(String template, Map<String, Object> data, Map<String, Object> services) throws Exception;
  }

  private Jobs() {}

  static void serve(Engine engine) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      System.out.println(answer(engine, object(Json.parse(line))));
    }
  }

  @SuppressWarnings("unchecked")
  static Map<String, Object> object(Object value) {
    return value instanceof Map ? (Map<String, Object>) value : Map.of();
  }

  private static String answer(Engine engine, Map<String, Object> job) {
    try {
      String out = engine.render((String) job.get("template"), object(job.get("data")), object(job.get("services")));
      return "{\"out\":" + Json.quote(out) + "}";
    } catch (Exception | Error failure) {
      // Generated parsers throw Errors for bad input, and one bad template must not end the batch.
      return "{\"error\":" + Json.quote(describe(failure)) + "}";
    }
  }

  private static String describe(Throwable failure) {
    return failure + (failure.getCause() == null ? "" : "\nCaused by " + describe(failure.getCause()));
  }
}
