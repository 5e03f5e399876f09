package horizon.analysis.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.text.StringEscapeUtils;

/** An element. Whatever is put in it is escaped, unless it is another element. */
public final class Html {
  /** Nothing may be loaded, so the page works offline and tells nobody that it was opened. */
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

  private final String tag;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  private Html(String tag) {
    this.tag = tag;
  }

  /** Each child is an element, a collection of children, or text. */
  public static Html of(String tag, Object... children) {
    return new Html(tag).add(children);
  }

  /** A whole page with the common style, which names what has made it. */
  public static String page(String generator, String title, Object... body) {
    Html head =
        of(
            "head",
            of("meta").with("charset", "utf-8"),
            of("meta").with("name", "generator").with("content", generator),
            of("meta").with("http-equiv", "Content-Security-Policy").with("content", POLICY),
            of("meta").with("name", "viewport").with("content", "width=device-width"),
            of("link").with("rel", "icon").with("href", "data:,"),
            of("title", title),
            resource("style", Html.class, "page.css"));
    return "<!doctype html>\n" + of("html", head, of("body", of("main", body))).with("lang", "en");
  }

  /** A script or a style of the project's own. */
  public static Html resource(String tag, Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      Html element = new Html(tag);
      element.content.append(new String(in.readAllBytes(), UTF_8));
      return element;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Data for a script. Gson writes the characters of markup as escapes. */
  public static Html data(String id, JsonElement json) {
    Html element = new Html("script").with("type", "application/json").with("id", id);
    element.content.append(new Gson().toJson(json));
    return element;
  }

  /** A table whose cells are children. */
  public static Html table(List<String> headings, List<? extends List<?>> rows) {
    Html body = of("tbody");
    for (List<?> row : rows) {
      body.add(of("tr", row.stream().map(cell -> of("td", cell)).toList()));
    }
    Html head = of("thead", of("tr", headings.stream().map(text -> of("th", text)).toList()));
    return of("div", of("table", head, body)).with("class", "scrolls");
  }

  public Html add(Object... children) {
    addAll(Arrays.asList(children));
    return this;
  }

  private void addAll(Collection<?> children) {
    for (Object child : children) {
      if (child instanceof Collection<?> several) {
        addAll(several);
      } else {
        content.append(child instanceof Html ? child : escaped(child));
      }
    }
  }

  public Html with(String name, Object value) {
    Object shown =
        value instanceof Double number ? String.format(Locale.ROOT, "%.1f", number) : value;
    attributes.append(' ').append(name).append("=\"").append(escaped(shown)).append('"');
    return this;
  }

  private static String escaped(Object text) {
    return StringEscapeUtils.escapeXml10(text.toString());
  }

  @Override
  public String toString() {
    boolean isVoid = tag.equals("meta") || tag.equals("link");
    return "<" + tag + attributes + ">" + (isVoid ? "\n" : content + "</" + tag + ">");
  }
}
