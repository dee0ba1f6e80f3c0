package mailcode;

import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;

/** Finds a time zone by its name, in any case. */
final class Zones {
  private static final Map<String, String> IDS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  static {
    for (String id : ZoneId.getAvailableZoneIds()) IDS.put(id, id);
    // The time zone database has these, but Java leaves them out.
    IDS.putAll(Map.of("EST", "-05:00", "MST", "-07:00", "HST", "-10:00"));
  }

  private Zones() {}

  /** Throws DateTimeException for an unknown zone. */
  static ZoneId find(String name) {
    return ZoneId.of(name.isEmpty() ? "UTC" : IDS.getOrDefault(name, name));
  }
}
