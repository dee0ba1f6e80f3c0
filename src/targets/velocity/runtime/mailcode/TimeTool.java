package mailcode;

/** $time */
public final class TimeTool {
  TimeTool() {}

  public Input input(Object pattern, Object value) {
    return new Input(Values.printed(pattern), Values.printed(value));
  }

  public static final class Input {
    private final String inputPattern;
    private final String text;

    private Input(String inputPattern, String text) {
      this.inputPattern = inputPattern;
      this.text = text;
    }

    public DateText output(Object pattern) {
      return new DateText(zone -> Dates.read(text, inputPattern, zone), Values.printed(pattern), text);
    }
  }
}
