package mailcode;

import java.time.Clock;
import java.util.Objects;

/** What a template may need from the system that sends the mail. Every part is optional. */
public final class Services {
  public interface Snippets {
    /** The text of a snippet, or null if there is none. The namespace is null for a global snippet. */
    String find(String namespace, String name);
  }

  public interface Decrypter {
    /** The key name is null where the template asks for the default key. */
    String decrypt(String value, String keyName);
  }

  public interface Tracker {
    /** The address that counts a click and leads on to the URL. */
    String track(String url, String id, String host, String hash);
  }

  public interface Shortener {
    String shorten(String url);
  }

  Snippets snippets;
  Decrypter decrypter;
  Tracker tracker;
  Shortener shortener;
  Clock clock = Clock.systemUTC();
  String trackingHost = "";
  String envelopeHash = "";

  public Services snippets(Snippets snippets) {
    this.snippets = snippets;
    return this;
  }

  public Services decrypter(Decrypter decrypter) {
    this.decrypter = decrypter;
    return this;
  }

  public Services tracker(Tracker tracker) {
    this.tracker = tracker;
    return this;
  }

  public Services shortener(Shortener shortener) {
    this.shortener = shortener;
    return this;
  }

  /** Gives the time of sending. It is read once for each context, and its zone is ignored. */
  public Services clock(Clock clock) {
    this.clock = Objects.requireNonNull(clock);
    return this;
  }

  /** The value of $tracking_host, unless the data has one. */
  public Services trackingHost(String host) {
    this.trackingHost = Objects.requireNonNull(host);
    return this;
  }

  /** The value of $envelope.hash, unless the data has an envelope. */
  public Services envelopeHash(String hash) {
    this.envelopeHash = Objects.requireNonNull(hash);
    return this;
  }
}
