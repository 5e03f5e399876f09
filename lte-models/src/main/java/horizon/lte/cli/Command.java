package horizon.lte.cli;

import horizon.console.BadInputException;
import horizon.lte.network.Network;
import horizon.lte.network.Results;
import horizon.lte.network.Scenario;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The part of {@code main} that is the same for every host. */
public final class Command {
  private Command() {}

  /**
   * Builds the network that the arguments describe, lets {@code host} run it to its end, and prints
   * the results. On a bad argument it prints one line to standard error and ends the JVM.
   */
  public static void run(String[] arguments, Consumer<Network> host) {
    start(
        arguments,
        (network, report) -> {
          host.accept(network);
          report.run();
        });
  }

  /** As {@link #run}, for a host that runs only after {@code main}, and is to report at its end. */
  public static void start(String[] arguments, BiConsumer<Network, Runnable> host) {
    Scenario scenario;
    try {
      scenario = Arguments.parse(arguments);
    } catch (BadInputException e) {
      e.exit("lte");
      return;
    }
    Network network = new Network(scenario);
    host.accept(network, () -> System.out.print(Summary.of(scenario, Results.of(network))));
  }
}
