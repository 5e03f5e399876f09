package horizon.cli.study.file;

import horizon.cli.launch.BadInputException;
import horizon.console.TextFile;
import java.nio.file.Path;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A study file as TOML, and the lines on which things stand in it. */
final class Source {
  private static final int LONGEST_MESSAGE = 300;

  final TomlTable toml;
  private final Path file;
  private final List<String> lines;

  Source(Path file) {
    this.file = file;
    String text = textOf(file);
    lines = text.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      if (lines.get(line).matches("[^#]*\uFFFD.*")) {
        throw mistake(line + 1, "it is not in UTF-8 or UTF-16; save the file as UTF-8");
      }
    }
    TomlParseResult parsed = parse(text);
    if (parsed.hasErrors()) {
      // Text that was pasted from a page has spaces that TOML does not know.
      TomlParseResult plain = parse(text.replaceAll("[\\p{Zs}]", " ").replaceAll("\\p{Cf}", ""));
      if (plain.hasErrors()) {
        throw explain(plain.errors().get(0));
      }
      parsed = plain;
    }
    toml = parsed;
  }

  private static String textOf(Path file) {
    try {
      return TextFile.read(file.toString())
          .replace("\r\n", "\n")
          .replace('\r', '\n')
          .replaceFirst("[\\x1A\\x00\\s]+\\z", "\n");
    } catch (horizon.console.BadInputException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private TomlParseResult parse(String text) {
    try {
      return Toml.parse(text);
    } catch (StackOverflowError e) {
      throw new BadInputException(file + ": its lists are nested too deeply");
    }
  }

  private BadInputException explain(TomlParseError error) {
    int line = error.position().line();
    String text = line <= lines.size() ? lines.get(line - 1) : "";
    String message = String.valueOf(error.getMessage());
    if (text.matches(".*[\u2018\u2019\u201C\u201D].*")) {
      message = "it has curly quotes; use straight ones";
    } else if (message.contains("escape")) {
      message += "; put a pattern or a path in single quotes";
    }
    return mistake(line, message);
  }

  static int lineOf(TomlTable table, String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? 1 : position.line();
  }

  /** The first line from that one on that has the text; else that one. */
  int lineWith(String text, int from) {
    for (int line = from; line <= lines.size(); line++) {
      if (lines.get(line - 1).contains(text) && !lines.get(line - 1).strip().startsWith("#")) {
        return line;
      }
    }
    return from;
  }

  BadInputException mistake(TomlTable table, String key, String what) {
    return mistake(lineOf(table, key), what);
  }

  BadInputException mistake(int line, String what) {
    String shown = what.substring(0, Math.min(what.length(), LONGEST_MESSAGE));
    return new BadInputException(file + ", line " + line + ": " + shown.replaceAll("\\p{Cc}", " "));
  }
}
