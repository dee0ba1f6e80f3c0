package mailcode;

import org.apache.velocity.app.event.MethodExceptionEventHandler;
import org.apache.velocity.context.Context;
import org.apache.velocity.exception.VelocityException;
import org.apache.velocity.util.introspection.Info;

/**
 * Lets a tool's failure stop the mail. Once a context has any event handler, Velocity 2.x swallows exceptions unless
 * one like this throws them. As in BlankInsertion, there is a method for each version.
 */
final class LoudFailure implements MethodExceptionEventHandler {
  @SuppressWarnings("rawtypes")
  public Object methodException(Class type, String method, Exception failure) throws Exception {
    throw failure;
  }

  public Object methodException(Context context, Class<?> type, String method, Exception failure, Info place) {
    throw new VelocityException(method + "() failed at " + place + ": " + failure.getMessage(), failure);
  }
}
