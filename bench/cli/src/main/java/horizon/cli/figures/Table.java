package horizon.cli.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A Markdown table, and the paragraph that says how to read it. */
final class Table {
  private final String caption;
  private final List<List<String>> rows = new ArrayList<>();

  Table(String caption, String... headings) {
    this.caption = caption;
    rows.add(List.of(headings));
    rows.add(Collections.nCopies(headings.length, "---"));
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  String toMarkdown() {
    var text = new StringBuilder(caption).append("\n\n");
    for (List<String> row : rows) {
      text.append("| ").append(String.join(" | ", row)).append(" |\n");
    }
    return text.toString();
  }
}
