package horizon.wireless.cli;

import horizon.console.BadInputException;
import horizon.wireless.network.Network;
import horizon.wireless.network.Results;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What {@code main} does on every host. */
public final class Command {
  private Command() {}

  /** Has {@code host} run the requested network, and prints the report. Bad input ends the JVM. */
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
    try {
      Request request = Request.parse(List.of(arguments));
      Network network = request.network();
      host.accept(network, () -> System.out.print(Report.of(request, Results.of(network))));
    } catch (BadInputException e) {
      e.exit("wireless");
    }
  }
}
