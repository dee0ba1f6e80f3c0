package mailcode;

/** $dictionary */
public final class DictionaryTool {
  private final Services.Snippets snippets;

  DictionaryTool(Services.Snippets snippets) {
    this.snippets = snippets;
  }

  public String global(Object name) {
    return find(null, Values.printed(name));
  }

  public Namespace namespace(Object namespace) {
    return new Namespace(Values.printed(namespace));
  }

  public final class Namespace {
    private final String namespace;

    private Namespace(String namespace) {
      this.namespace = namespace;
    }

    public String name(Object name) {
      return find(namespace, Values.printed(name));
    }
  }

  private String find(String namespace, String name) {
    String label = "snippet \"" + name + "\"" + (namespace == null ? "" : " in the namespace \"" + namespace + "\"");
    if (snippets == null) throw new IllegalStateException("To show the " + label + ", set Services.snippets");
    String text = snippets.find(namespace, name);
    if (text == null) throw new IllegalStateException("There is no " + label);
    // Templates replace only LF with <br/>.
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
