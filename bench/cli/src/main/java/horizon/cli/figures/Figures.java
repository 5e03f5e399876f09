package horizon.cli.figures;

import horizon.cli.launch.BadInputException;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;

/** Measures sections and prints them as Markdown. */
public final class Figures {
  private static final List<Section> SECTIONS =
      List.of(
          new LteSection(),
          new SyntheticSection(),
          new PholdSection(),
          new DesmojSection(),
          new JistSection(),
          new HoldSection(),
          new LegacySection(),
          new GuardSection(),
          new MeshSection(),
          new AutoSection(),
          new PredictionSection(),
          new NoGainSection(),
          new OverheadSection(),
          new InOrderSection(),
          new TraceSection(),
          new AnalysisSection(),
          new StudySection(),
          new PartitionsSection(),
          new StartupSection(),
          new MemorySection(),
          new OrderSection(),
          new JmhSection());

  private Figures() {}

  public static List<String> sectionNames() {
    return SECTIONS.stream().map(Section::name).toList();
  }

  /** Measures the named sections, or without names, all those whose host is there. */
  public static void print(List<String> names, Bench bench, PrintStream out)
      throws IOException, InterruptedException {
    List<Section> chosen = names.stream().map(Figures::named).toList();
    for (Section section : chosen) {
      section.host().require(bench.installation());
    }
    out.println(Machine.describe());
    out.println();
    out.println(
        "Times are wall times of whole processes. Variants take turns, and every run's output is"
            + " checked against stock's. Runs per variant: "
            + bench.repeat()
            + "; a cell gives their median and (range).");
    for (Section section : chosen.isEmpty() ? SECTIONS : chosen) {
      out.printf("%n## %s%n%n%s", section.name(), measureOrSkip(section, bench));
    }
  }

  static String measureOrSkip(Section section, Bench bench)
      throws IOException, InterruptedException {
    Optional<String> problem = section.host().problem(bench.installation());
    return problem.isPresent()
        ? "Skipped: " + problem.get() + "\n"
        : section.measure(bench).toMarkdown();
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
