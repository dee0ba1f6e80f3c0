package mailcode;

import org.apache.velocity.app.event.ReferenceInsertionEventHandler;
import org.apache.velocity.context.Context;

/**
 * Prints nothing for a missing value, where Velocity would print the reference itself. The interface has one method
 * in 1.7 and another in 2.x, so both are here and neither is marked as an override.
 */
final class BlankInsertion implements ReferenceInsertionEventHandler {
  public Object referenceInsert(String reference, Object value) {
    // Velocity answers $A.Class with getClass() before it asks the value.
    return value == null || value instanceof Class ? "" : value;
  }

  public Object referenceInsert(Context context, String reference, Object value) {
    return referenceInsert(reference, value);
  }
}
