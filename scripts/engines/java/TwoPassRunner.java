import com.hubspot.jinjava.Jinjava;
import com.hubspot.jinjava.JinjavaConfig;
import com.hubspot.jinjava.interpret.DeferredValue;
import com.hubspot.jinjava.mode.EagerExecutionMode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Jinjava as a bulk sender uses it: once with the recipient's values deferred, then that output with the values. */
public final class TwoPassRunner {
  public static void main(String[] args) throws IOException {
    Jinjava first = new Jinjava(JinjavaConfig.newBuilder().withExecutionMode(EagerExecutionMode.instance()).build());
    Jinjava second = new Jinjava();
    Jobs.serve((template, data, services) -> {
      Map<String, Object> bindings = JinjavaRunner.bindings(data, services);
      Map<String, Object> deferred = new HashMap<>();
      for (String name : bindings.keySet()) deferred.put(name, DeferredValue.instance());
      return second.render(first.render(template, deferred), bindings);
    });
  }
}
