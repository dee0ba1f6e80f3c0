package mailcode;

import java.time.Instant;

/** $date */
public final class DateTool {
  private final Instant now;

  DateTool(Instant now) {
    this.now = now;
  }

  /** The time of sending. With an unknown zone there is no value to print as it is, so it prints nothing. */
  public DateText get(Object pattern) {
    return new DateText(now::atZone, Values.printed(pattern), "");
  }
}
