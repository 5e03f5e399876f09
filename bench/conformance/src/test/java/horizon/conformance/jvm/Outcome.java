package horizon.conformance.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a finished JVM left behind.
 *
 * @param files the contents of its working folder, by name
 */
public record Outcome(
    String command, int exitCode, String out, String err, Map<String, String> files) {
  private static final String AGENT_PREFIX = "horizon: ";

  public Stats stats() {
    assertThat(files).as("files written by %s", this).containsKey(Stats.FILE);
    return Stats.parse(files.get(Stats.FILE));
  }

  /** What the agent said. */
  public List<String> agentLines() {
    return err.lines().filter(line -> line.startsWith(AGENT_PREFIX)).toList();
  }

  /** Asserts that standard error holds one line, the agent's, and returns it. */
  public String soleAgentLine() {
    assertThat(err.lines()).as("standard error of %s", command).hasSize(1);
    assertThat(err).startsWith(AGENT_PREFIX);
    return err.strip();
  }

  /** Guards against a comparison of two runs that both failed to start. */
  public Outcome assertSucceeded() {
    assertThat(exitCode).as("exit code of %s", this).isZero();
    assertThat(out).as("output of %s", this).isNotEmpty();
    return this;
  }

  /** Asserts the promise: the same streams, files and exit code. */
  public Outcome assertIdenticalTo(Outcome stock) {
    assertSame("standard error", stock.err, err);
    return assertSameResultsAs(stock);
  }

  /** As {@link #assertIdenticalTo}, for a run in which the agent has something to say. */
  public Outcome assertSameResultsAs(Outcome stock) {
    assertSame("standard output", stock.out, out);
    assertThat(exitCode).as("exit code of %s", this).isEqualTo(stock.exitCode);
    Map<String, String> written = new TreeMap<>(files);
    written.remove(Stats.FILE);
    assertThat(written.keySet()).as("files written by %s", this).isEqualTo(stock.files.keySet());
    written.forEach((name, content) -> assertSame(name, stock.files.get(name), content));
    return this;
  }

  private void assertSame(String what, String stock, String actual) {
    Difference.between(stock, actual)
        .ifPresent(
            difference -> {
              throw new AssertionError("%s differs at %s%nin %s".formatted(what, difference, this));
            });
  }

  @Override
  public String toString() {
    return command + "\n" + err.substring(0, Math.min(err.length(), 1000));
  }
}
