package mailcode;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** $tracking */
public final class TrackingTool {
  private static final Pattern NEVER_TRACKED = Pattern.compile("(?i)(?:mailto|tel|ftp|ssh):");

  private final Services.Tracker tracker;
  private final Services.Shortener shortener;

  TrackingTool(Services.Tracker tracker, Services.Shortener shortener) {
    this.tracker = tracker;
    this.shortener = shortener;
  }

  /** The URL is usually a #define block, which runs each time it is asked for its text. */
  public Link url(Object url) {
    return new Link(Values.printed(url));
  }

  /** Collects the steps in any order. Printing it adds the query, then tracks, then shortens. */
  public final class Link {
    private final String url;
    private final List<String> parameters = new ArrayList<>();
    private String id;
    private String host;
    private String hash;
    private boolean shorten;

    private Link(String url) {
      this.url = url;
    }

    public Link lt(Object host, Object hash, Object id) {
      this.host = Values.printed(host);
      this.hash = Values.printed(hash);
      this.id = Values.printed(id);
      return this;
    }

    public Link shorten() {
      shorten = true;
      return this;
    }

    public Link query(Object name, Object value) {
      parameters.add(EscapeTool.formEncode(name) + "=" + EscapeTool.formEncode(value));
      return this;
    }

    @Override
    public String toString() {
      if (url.isEmpty()) return "";
      String link = withQuery();
      if (NEVER_TRACKED.matcher(link).lookingAt()) return link;
      if (id != null && tracker != null) link = tracker.track(link, id, host, hash);
      if (!shorten) return link;
      if (shortener == null) throw new IllegalStateException("The template shortens a link: set Services.shortener");
      return shortener.shorten(link);
    }

    private String withQuery() {
      if (parameters.isEmpty()) return url;
      int fragment = url.contains("#") ? url.indexOf('#') : url.length();
      String base = url.substring(0, fragment);
      return base + (base.contains("?") ? "&" : "?") + String.join("&", parameters) + url.substring(fragment);
    }
  }
}
