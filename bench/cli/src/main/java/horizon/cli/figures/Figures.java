package horizon.cli.figures;

import horizon.cli.launch.BadInputException;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Measures sections and prints them as Markdown. */
public final class Figures {
  private static final List<Section> SECTIONS =
      List.of(
          new LteSection(),
          new SyntheticSection(),
          new PholdSection(),
          new OverheadSection(),
          new InOrderSection(),
          new StartupSection(),
          new MemorySection(),
          new OrderSection(),
          new JmhSection());

  private Figures() {}

  public static List<String> sectionNames() {
    return SECTIONS.stream().map(Section::name).toList();
  }

  public static void print(List<String> names, Bench bench, PrintStream out)
      throws IOException, InterruptedException {
    List<Section> chosen = names.stream().map(Figures::named).toList();
    out.println(Machine.describe());
    out.println();
    out.println(
        "Times are wall times of whole processes. Variants take turns, and every run's output is"
            + " checked against stock's. Runs per variant: "
            + bench.repeat()
            + "; a cell gives their median and (range).");
    for (Section section : chosen) {
      Table table = section.measure(bench);
      out.printf("%n## %s%n%n%s", section.name(), table.toMarkdown());
    }
  }

  private static Section named(String name) {
    return SECTIONS.stream()
        .filter(section -> section.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    BadInputException.describeUnknown("section", name, sectionNames())));
  }
}
