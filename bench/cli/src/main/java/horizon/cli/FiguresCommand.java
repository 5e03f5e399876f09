package horizon.cli;

import horizon.cli.figures.Bench;
import horizon.cli.figures.Figures;
import horizon.cli.figures.WrongResultException;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Installation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "figures", description = "Measures the figures in the docs, as Markdown tables.")
final class FiguresCommand implements Callable<Integer> {
  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Runs of each variant (default: ${DEFAULT-VALUE}).")
  int repeat = 3;

  @Parameters(
      paramLabel = "SECTION",
      completionCandidates = SectionNames.class,
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  List<String> sections = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (repeat < 1) {
      throw new BadInputException("--repeat must be 1 or more, not " + repeat);
    }
    try {
      Figures.print(sections, new Bench(Installation.locate(), repeat, 1), System.out);
      return ExitCode.SUCCESS;
    } catch (WrongResultException e) {
      System.err.println("horizon: " + e.getMessage());
      return ExitCode.DIFFERENT;
    }
  }

  static final class SectionNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Figures.sectionNames().iterator();
    }
  }
}
