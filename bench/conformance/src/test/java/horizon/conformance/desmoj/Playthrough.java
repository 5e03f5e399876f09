package horizon.conformance.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.desmoj.model.Scenario;
import horizon.conformance.jvm.Difference;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.nio.file.Path;
import java.util.List;

/** The scenarios of one enum, played in one JVM under stock and in another under the agent. */
record Playthrough(Outcome stock, Outcome run) {
  private static final String AGENT_LINE = "(?m)^horizon: .*\\R";

  /** Plays them in parallel, with their appointments kept. */
  static Playthrough of(Class<? extends Scenario> scenarios, Path scratch) {
    Launch launch =
        new Launch(scratch, Desmoj.CLASS_PATH, Scenario.class, scenarios.getName())
            // The second compiler would take more time than these short runs do.
            .withJvmOption("-XX:TieredStopAtLevel=1")
            .withMergedStreams();
    Outcome stock = launch.stock().assertSucceeded();
    return new Playthrough(stock, Desmoj.meeting(launch).underAgent(Desmoj.PARALLEL));
  }

  /** Asserts that a scenario ran to its end, as under stock and without a word from the agent. */
  void assertIdentical(Scenario scenario) {
    assertThat(stockOutput(scenario)).doesNotContain("\tat ");
    assertThat(agentLinesBesideStockResults(scenario)).isEmpty();
  }

  /** As {@link #assertIdentical}, but the agent may say that it gives up parallelism. */
  void assertIdenticalAtAnySpeed(Scenario scenario) {
    assertThat(stockOutput(scenario)).doesNotContain("\tat ");
    assertThat(agentLinesBesideStockResults(scenario))
        .allMatch(line -> line.endsWith("in order.") || line.contains("runs alone"));
  }

  /** Asserts that a scenario printed and wrote what it does under stock. */
  List<String> agentLinesBesideStockResults(Scenario scenario) {
    String expected = stockOutput(scenario);
    String actual = outputOf(scenario, run);
    assertThat(expected).contains("_report.html:", "_trace.html:", "_debug.html:", "_error.html:");
    List<String> lines = actual.lines().filter(line -> line.startsWith("horizon: ")).toList();
    Difference.between(expected, actual.replaceAll(AGENT_LINE, ""))
        .ifPresent(
            difference -> {
              throw new AssertionError(
                  "%s differs at %s%n%s%nin %s".formatted(scenario, difference, lines, run));
            });
    return lines;
  }

  /** Asserts that the JVM ended as under stock, and left the same files of the model's own. */
  void assertSameEnd() {
    assertThat(run.exitCode()).as("exit code of %s", run).isZero();
    assertThat(run.files()).containsAllEntriesOf(stock.files()).hasSize(stock.files().size() + 1);
    assertThat(run.stats().host()).isEqualTo("desmoj");
  }

  String stockOutput(Scenario scenario) {
    return outputOf(scenario, stock);
  }

  static String outputOf(Scenario scenario, Outcome outcome) {
    String output = outcome.out();
    int start = output.indexOf(Scenario.HEADER + scenario + System.lineSeparator());
    assertThat(start).as("start of %s in %s", scenario, outcome).isNotNegative();
    int end = output.indexOf("\n" + Scenario.HEADER, start);
    return output.substring(start, end < 0 ? output.length() : end + 1);
  }
}
