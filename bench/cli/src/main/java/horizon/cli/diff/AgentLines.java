package horizon.cli.diff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What attaching the agent adds to standard error. */
public final class AgentLines {
  static final String PREFIX = "horizon: ";

  private static final int MAX_SHOWN = 50;
  private static final Pattern JVM_WARNING =
      Pattern.compile(
          ".* VM warning: Sharing is only supported for boot loader classes.*"
              + "|WARNING: (A Java agent has been loaded|If a serviceability tool"
              + "|Dynamic loading of agents).*");

  private static final Pattern PROGRESS = Pattern.compile(PREFIX + "\\[[#.]+\\] \\d+% .*");

  private AgentLines() {}

  static boolean matches(Line line) {
    return line.text().startsWith(PREFIX) || JVM_WARNING.matcher(line.text()).matches();
  }

  /** Whether the file holds some such lines and nothing else. */
  public static boolean areAllOf(Path stderr) throws IOException {
    try (var reader = new LineReader(stderr)) {
      boolean any = reader.current() != null;
      for (Line line = reader.current(); line != null; reader.advance(), line = reader.current()) {
        if (!matches(line)) {
          return false;
        }
      }
      return any;
    }
  }

  /** The first few distinct lines that begin as the agent's do, other than its progress bar. */
  public static List<String> in(Path stderr) throws IOException {
    Set<String> lines = new LinkedHashSet<>();
    try (var reader = new LineReader(stderr)) {
      for (Line line = reader.current(); line != null; reader.advance(), line = reader.current()) {
        if (line.text().startsWith(PREFIX)
            && !PROGRESS.matcher(line.text()).matches()
            && lines.size() < MAX_SHOWN) {
          lines.add(line.text());
        }
      }
    }
    return List.copyOf(lines);
  }
}
