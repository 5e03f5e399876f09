package horizon.cli.diff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Short pieces of a model's output that are safe to show on a terminal. */
public final class Excerpt {
  private static final int CONTEXT = 50;
  private static final int MAX_WIDTH = 300;

  private Excerpt() {}

  /** Whether any line of the file holds {@code text}. */
  public static boolean mentions(Path file, String text) throws IOException {
    try (var reader = new LineReader(file)) {
      for (Line line = reader.current(); line != null; reader.advance(), line = reader.current()) {
        if (line.text().contains(text)) {
          return true;
        }
      }
      return false;
    }
  }

  /** The first {@code count} lines of a file. */
  public static List<String> head(Path file, int count) throws IOException {
    List<String> lines = new ArrayList<>();
    try (var reader = new LineReader(file)) {
      for (Line line = reader.current();
          line != null && lines.size() < count;
          reader.advance(), line = reader.current()) {
        lines.add(window(line.text(), 0, MAX_WIDTH));
      }
    }
    return lines;
  }

  /** The part of {@code line} around its first difference from {@code other}. */
  static String contrasting(@Nullable Line line, @Nullable Line other) {
    if (line == null) {
      return "(nothing more)";
    }
    if (other == null) {
      return window(line.text(), 0, 2 * CONTEXT);
    }
    int index = Arrays.mismatch(line.text().toCharArray(), other.text().toCharArray());
    if (index < 0) {
      String ending = line.ending().isEmpty() ? " (no line break)" : line.ending();
      return window(line.text() + ending, Math.max(0, line.text().length() - CONTEXT), MAX_WIDTH)
          + (line.utf8() ? "" : " (not UTF-8)");
    }
    return window(line.text(), index < 2 * CONTEXT ? 0 : index - CONTEXT, 3 * CONTEXT);
  }

  private static String window(String text, int start, int width) {
    int end = Math.min(text.length(), start + width);
    var shown = new StringBuilder(start > 0 ? "..." : "");
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) && c != '\t' ? "\\x%02x".formatted((int) c) : c);
    }
    return shown.append(end < text.length() ? "..." : "").toString();
  }
}
