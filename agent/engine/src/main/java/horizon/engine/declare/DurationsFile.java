package horizon.engine.declare;

import horizon.engine.report.BadInputException;
import horizon.engine.report.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Units and durations for a model whose source is untouched. {@link java.util.Properties} does not
 * read it, because that keeps no line numbers and lets a later line overrule an earlier in silence.
 */
public final class DurationsFile {
  private static final int MOST_BYTES = 1 << 20;
  private static final int LONGEST_LINE = 2000;
  private static final String VERSION = "1";
  private static final String DURATION = "duration";
  private static final String UNIT = "unit";

  /** One line: {@code className.property = value}. */
  record Entry(String path, int line, String className, String property, String value) {
    boolean isUnit() {
      return property.equals(UNIT);
    }

    double duration() {
      return new BigDecimal(value).doubleValue();
    }

    List<UnitPath> unitPaths(Class<?> eventClass) throws BadInputException {
      List<UnitPath> paths = new ArrayList<>();
      for (String written : value.split(",", -1)) {
        try {
          paths.add(UnitPath.parse(eventClass, written));
        } catch (BadInputException e) {
          throw mistake(String.valueOf(e.getMessage()));
        }
      }
      return paths;
    }

    BadInputException mistake(String what) {
      return DurationsFile.mistake(path, line, what);
    }
  }

  private final String path;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private DurationsFile(String path) {
    this.path = path;
  }

  public static DurationsFile read(String path) throws BadInputException {
    DurationsFile file = new DurationsFile(path);
    String text =
        TextFile.read("durations file", path, MOST_BYTES).replace("\r\n", "\n").replace('\r', '\n');
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      file.parse(i + 1, lines[i]);
    }
    return file;
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  @Nullable Entry durationOf(String className) {
    return entries.get(key(className, DURATION));
  }

  @Nullable Entry unitOf(String className) {
    return entries.get(key(className, UNIT));
  }

  private static String key(String className, String property) {
    return className.replace('$', '.') + "." + property;
  }

  private void parse(int number, String written) throws BadInputException {
    String line = withoutComment(written);
    if (line.isEmpty()) {
      return;
    }
    if (line.length() > LONGEST_LINE) {
      throw mistake(path, number, "it is longer than the limit of " + LONGEST_LINE + " characters");
    }
    if (line.indexOf(TextFile.UNDECODABLE) >= 0) {
      throw mistake(path, number, "it is not in UTF-8 or UTF-16; save the file as UTF-8");
    }
    int separator = line.replace(':', '=').indexOf('=');
    if (separator < 0) {
      throw mistake(path, number, "'" + line + "' has no '='; write CLASS.duration = NUMBER");
    }
    String name = line.substring(0, separator).strip();
    String value = unquoted(line.substring(separator + 1).strip());
    if (name.equalsIgnoreCase("version")) {
      if (!value.equals(VERSION)) {
        throw mistake(path, number, "this release reads version " + VERSION + ", not " + value);
      }
      return;
    }
    int dot = name.lastIndexOf('.');
    String property = name.substring(dot + 1).strip().toLowerCase(Locale.ROOT);
    if (dot <= 0 || !(property.equals(DURATION) || property.equals(UNIT))) {
      String nearest = Spelling.nearest(property, List.of(DURATION, UNIT));
      throw mistake(
          path,
          number,
          "'" + name + "' must be CLASS.duration or CLASS.unit; the nearest is ." + nearest);
    }
    add(new Entry(path, number, name.substring(0, dot).strip(), property, value));
  }

  private void add(Entry entry) throws BadInputException {
    String name = entry.className() + "." + entry.property();
    if (entry.value().isEmpty()) {
      throw entry.mistake(name + " has no value");
    }
    if (!entry.isUnit()) {
      checkNumber(entry, name);
    }
    Entry earlier = entries.putIfAbsent(key(entry.className(), entry.property()), entry);
    if (earlier != null && !earlier.value().equals(entry.value())) {
      throw entry.mistake(name + " has another value in line " + earlier.line());
    }
  }

  private static void checkNumber(Entry entry, String name) throws BadInputException {
    double duration;
    try {
      duration = entry.duration();
    } catch (NumberFormatException e) {
      throw entry.mistake(
          name
              + " is '"
              + entry.value()
              + "', which is not a number; write it like 0.25 or 2.5e-4, in the model's time unit");
    }
    if (duration < 0 || Double.isInfinite(duration)) {
      throw entry.mistake(name + " is " + entry.value() + ", but must be finite and not negative");
    }
  }

  /** Also makes plain the spaces that come with text pasted from a page or a word processor. */
  private static String withoutComment(String written) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < written.length() && written.charAt(i) != '#'; i++) {
      char c = written.charAt(i);
      // Ctrl-Z ends the files of some old editors.
      if (Character.getType(c) != Character.FORMAT && c != 0x1A) {
        line.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    String stripped = line.toString().strip();
    return stripped.startsWith("!") || stripped.startsWith(";") ? "" : stripped;
  }

  private static String unquoted(String value) {
    boolean quoted =
        value.length() >= 2
            && (value.charAt(0) == '"' || value.charAt(0) == '\'')
            && value.charAt(value.length() - 1) == value.charAt(0);
    return quoted ? value.substring(1, value.length() - 1).strip() : value;
  }

  private static BadInputException mistake(String path, int line, String what) {
    return new BadInputException(path + ", line " + line + ": " + what + ".");
  }
}
