package horizon.cli.study.run;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Model;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Chooses how each of a machine's runs is started, from how the earlier ones went. */
public final class Launcher {
  /** From here on a cold JVM costs little, and a shorter run ends before threads would pay. */
  private static final double LONG_RUN_SECONDS = 5;

  /** Runs that fail in a shared JVM and not in their own are tried there no more often. */
  private static final int MOST_DOUBTS = 2;

  final CompilerTrial compilers = new CompilerTrial();

  private final Installation installation;
  private final Terms terms;
  private final Path profile;
  private final AtomicInteger doubts = new AtomicInteger();
  private double seconds;
  private int runs;

  /** Takes the file in which runs with several threads share what they learn. */
  public Launcher(Installation installation, Terms terms, Path profile) {
    this.installation = installation;
    this.terms = terms;
    this.profile = profile;
  }

  double timeoutSeconds() {
    return terms.timeoutSeconds();
  }

  synchronized void took(double runSeconds) {
    seconds += runSeconds;
    runs++;
  }

  void doubtSharing(boolean isCertain) {
    doubts.addAndGet(isCertain ? MOST_DOUBTS : 1);
  }

  synchronized int threadsFor(Order order) {
    return runs > 0 && seconds / runs < LONG_RUN_SECONDS ? 1 : order.threads();
  }

  /**
   * The agent's measurements and its guard last as long as the JVM, so only one thread shares it.
   */
  synchronized boolean sharesJvm(int threads) {
    boolean isInOrder = List.of("sequential", "stock").contains(given(options(threads), "sync"));
    return terms.sharesJvms()
        && isInOrder
        && doubts.get() < MOST_DOUBTS
        && (runs == 0 || seconds / runs < LONG_RUN_SECONDS);
  }

  List<String> command(int threads, List<String> javaArguments) {
    List<String> arguments = new ArrayList<>(javaArguments);
    arguments.add(
        0, "-javaagent:" + installation.runnerJar() + "=" + ProcessHandle.current().pid());
    // As a property, the path may have a comma.
    if (!given(options(threads), "sync").equals("sequential")) {
      arguments.add(0, "-Dhorizon.profile=" + profile);
    }
    return installation.underAgent(options(threads), arguments);
  }

  private AgentOptions options(int threads) {
    AgentOptions options = AgentOptions.parse(terms.agentOptions());
    if (!given(options, "threads").isEmpty()) {
      return options;
    }
    if (!List.of("", "auto").contains(given(options, "sync"))) {
      return options.with("threads", Integer.toString(threads));
    }
    return threads == 1
        ? options.with("sync", "sequential")
        : options.with("threads", Integer.toString(threads));
  }

  private static String given(AgentOptions options, String key) {
    return options.inEffect(key, Model.ofUser(List.of()), Map.of()).orElse("");
  }
}
