package mailcode;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;

/** Finds a time zone by its name, in any case. An offset is no name. */
final class Zones {
  private static final Map<String, String> IDS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  static {
    IDS.putAll(ZoneId.SHORT_IDS);
    for (String id : ZoneId.getAvailableZoneIds()) IDS.put(id, id);
    IDS.put("", "UTC");
  }

  private Zones() {}

  /** Throws DateTimeException for an unknown zone. */
  static ZoneId find(String name) {
    String id = IDS.get(name);
    if (id == null) throw new DateTimeException("Unknown time zone: " + name);
    return ZoneId.of(id);
  }
}
