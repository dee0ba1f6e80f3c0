package mailcode;

import java.lang.StackWalker.StackFrame;
import java.util.Set;

/**
 * Tells what Velocity wants a value for. The engine asks the same question for different purposes and offers a context
 * no hook to tell them apart, so this class reads the call stack.
 */
final class Caller {
  private static final String NODES = "org.apache.velocity.runtime.parser.node.";
  private static final Set<String> LOOKUPS = Set.of("getVariableValue", "getRootVariableValue");
  private static final int DEPTH = 12;
  private static final StackWalker STACK = StackWalker.getInstance(Set.of(), DEPTH);

  private Caller() {}

  /** The variable is the $U of #set($U.NAME = "x"). */
  static boolean isSettingProperty() {
    return is(nearestNode(), "ASTReference", "setValue");
  }

  /** The key is the B of #set($A.B.C = "x"). */
  static boolean isSettingInsideKey() {
    return STACK.walk(frames -> frames
        .limit(2 * DEPTH)
        .filter(frame -> frame.getClassName().equals(NODES + "ASTReference"))
        .findFirst()
        .map(frame -> frame.getMethodName().equals("setValue"))
        .orElse(false));
  }

  /** The value is a whole condition, as in #if($A), on 1.7. */
  static boolean isTestingTruth() {
    return is(nearestNode(), "ASTReference", "evaluate");
  }

  /** The value is an operand of + - * / or %, or of a minus sign. */
  static boolean isCalculating() {
    StackFrame frame = nearestNode();
    return is(frame, "ASTMathNode", "value") || is(frame, "ASTNegateNode", "value");
  }

  /** The value is wanted somewhere inside the sum of a #set. */
  static boolean isCalculatingToSet() {
    return STACK.walk(frames -> frames
        .limit(4 * DEPTH)
        .dropWhile(frame -> !is(frame, "ASTMathNode", "value"))
        .anyMatch(frame -> is(frame, "ASTSetDirective", "render")));
  }

  /** The value is being compared with a missing one, on 2.x. */
  static boolean isComparingWithNull() {
    return is(nearestNode(), "ASTEQNode", "compareNull");
  }

  private static StackFrame nearestNode() {
    return STACK.walk(frames -> frames
        .limit(DEPTH)
        .filter(frame -> frame.getClassName().startsWith(NODES) && !LOOKUPS.contains(frame.getMethodName()))
        .findFirst()
        .orElse(null));
  }

  private static boolean is(StackFrame frame, String node, String method) {
    return frame != null && frame.getClassName().endsWith(node) && frame.getMethodName().equals(method);
  }
}
