package mailcode;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Function;

/** A date and its output pattern, waiting for the zone: a date without a time has no instant until then. */
public final class DateText {
  private final Function<ZoneId, ZonedDateTime> date;
  private final String pattern;
  private final String fallback;

  DateText(Function<ZoneId, ZonedDateTime> date, String pattern, String fallback) {
    this.date = date;
    this.pattern = pattern;
    this.fallback = fallback;
  }

  public String zone(Object zone) {
    DateTimeFormatter output = DateTimeFormatter.ofPattern(pattern, Locale.US);
    try {
      return output.format(date.apply(Zones.find(Values.printed(zone))));
    } catch (DateTimeException noDateOrNoZone) {
      return fallback;
    }
  }

  @Override
  public String toString() {
    return zone(null);
  }
}
