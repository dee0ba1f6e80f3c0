package mailcode;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.apache.velocity.app.event.EventHandler;

/**
 * Velocity 1.7 keeps the old value after #set($A = $MISSING), but reports it to a handler, which removes the value.
 * 2.x needs no help and has no such interface, hence the proxy.
 */
final class NullAssignment implements InvocationHandler {
  private static final Optional<Class<?>> HANDLER_TYPE = handlerType();

  private final MailContext context;

  private NullAssignment(MailContext context) {
    this.context = context;
  }

  static Optional<EventHandler> handler(MailContext context) {
    return HANDLER_TYPE.map(type -> (EventHandler) Proxy.newProxyInstance(
        type.getClassLoader(), new Class<?>[] {type}, new NullAssignment(context)));
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
    if (method.getDeclaringClass() == Object.class) return method.invoke(this, arguments);
    String reference = (String) arguments[0];
    context.unset(reference.replaceAll("[$!{}\\s]", "").split("\\."));
    return false;
  }

  private static Optional<Class<?>> handlerType() {
    try {
      ClassLoader velocity = EventHandler.class.getClassLoader();
      return Optional.of(Class.forName("org.apache.velocity.app.event.NullSetEventHandler", false, velocity));
    } catch (ClassNotFoundException onVelocity2) {
      return Optional.empty();
    }
  }
}
