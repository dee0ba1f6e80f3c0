package mailcode;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates. A time without an offset is UTC, and a date alone is midnight in the display zone. */
final class Dates {
  private static final String DEFAULT_PATTERN = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
  private static final Pattern ISO = Pattern.compile("(?<date>\\d{4}-\\d\\d-\\d\\d)"
      + "(?:[T ](?<time>\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(?:(?<=\\.\\d{9})\\d+)?"
      + "(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");

  private Dates() {}

  /** Throws DateTimeException if the text is no date. */
  static ZonedDateTime read(String padded, String pattern, ZoneId display) {
    String text = padded.strip();
    return pattern.equals(DEFAULT_PATTERN) ? readIso(text, display) : readPattern(text, pattern, display);
  }

  private static ZonedDateTime readIso(String text, ZoneId display) {
    Matcher iso = ISO.matcher(text);
    if (!iso.matches()) throw new DateTimeException("Not an ISO 8601 date: " + text);
    LocalTime time = iso.group("time") == null ? null : LocalTime.parse(iso.group("time"));
    ZoneId offset = iso.group("offset") == null ? null : ZoneOffset.of(iso.group("offset"));
    return place(LocalDate.parse(iso.group("date")), time, offset, display);
  }

  private static ZonedDateTime readPattern(String text, String pattern, ZoneId display) {
    TemporalAccessor fields = new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(pattern)
        // Strict parsing refuses 30 February, but wants an era to go with yyyy.
        .parseDefaulting(ChronoField.ERA, 1)
        .toFormatter(Locale.US)
        .withResolverStyle(ResolverStyle.STRICT)
        .parse(text);
    return place(date(fields), time(fields), fields.query(TemporalQueries.zone()), display);
  }

  private static LocalDate date(TemporalAccessor fields) {
    LocalDate date = fields.query(TemporalQueries.localDate());
    if (date != null) return date;
    return LocalDate.of(fields.get(ChronoField.YEAR), field(fields, ChronoField.MONTH_OF_YEAR, 1), 1);
  }

  // Java resolves no time from hh without AM or PM. The hour is then taken as written.
  private static LocalTime time(TemporalAccessor fields) {
    LocalTime time = fields.query(TemporalQueries.localTime());
    if (time != null || !fields.isSupported(ChronoField.HOUR_OF_AMPM)) return time;
    int hour = fields.get(ChronoField.HOUR_OF_AMPM);
    return LocalTime.of(
        hour == 0 ? 12 : hour,
        field(fields, ChronoField.MINUTE_OF_HOUR, 0),
        field(fields, ChronoField.SECOND_OF_MINUTE, 0),
        field(fields, ChronoField.NANO_OF_SECOND, 0));
  }

  private static int field(TemporalAccessor fields, ChronoField field, int fallback) {
    return fields.isSupported(field) ? fields.get(field) : fallback;
  }

  private static ZonedDateTime place(LocalDate date, LocalTime time, ZoneId zone, ZoneId display) {
    if (time == null) return date.atStartOfDay(display);
    return ZonedDateTime.of(date, time, zone == null ? ZoneOffset.UTC : zone).withZoneSameInstant(display);
  }
}
