package mailcode;

import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.event.EventCartridge;

/** A context in which variables are read and set as Mailcode defines it. */
final class MailContext extends VelocityContext {
  MailContext() {
    EventCartridge events = new EventCartridge();
    events.addEventHandler(new BlankInsertion());
    events.addEventHandler(new LoudFailure());
    NullAssignment.handler(this).ifPresent(events::addEventHandler);
    events.attachToContext(this);
  }

  @Override
  public Object get(String name) {
    Object value = super.get(name);
    // Velocity skips #set($U.NAME = "x") unless $U exists, so the record is made at that moment.
    return needsRecord(value) && Caller.isSettingProperty() ? newRecord(name) : MissingOperand.inPlaceOf(value);
  }

  @Override
  public Object put(String name, Object value) {
    return super.put(name, Values.assigned(value));
  }

  /** Makes a variable, or the key at the end of a path, missing. */
  void unset(String... path) {
    if (path.length == 1) {
      remove(path[0]);
      return;
    }
    Object root = super.get(path[0]);
    if (needsRecord(root)) root = newRecord(path[0]);
    if (!(root instanceof RecordValue)) return;
    RecordValue owner = (RecordValue) root;
    for (int index = 1; index < path.length - 1; index++) owner = owner.recordAt(path[index]);
    owner.put(path[path.length - 1], null);
  }

  private static boolean needsRecord(Object value) {
    return value == null || (value instanceof Value && !(value instanceof RecordValue));
  }

  private RecordValue newRecord(String name) {
    RecordValue record = new RecordValue();
    super.put(name, record);
    return record;
  }
}
