package horizon.synthetic;

import java.util.List;

/** One way to run the synthetic models: on a host, or on a baseline. */
@FunctionalInterface
public interface ModelRunner {
  /** Runs the named model to its end, and returns its report. */
  String run(String model, Parameters parameters) throws InterruptedException;

  /** Serves as a main method whose arguments are a model's name and its parameters. */
  default void runFromCommandLine(String[] args) throws InterruptedException {
    try {
      if (args.length == 0) {
        throw new BadParameterException("expected a model's name, then key=value parameters");
      }
      System.out.print(run(args[0], new Parameters(List.of(args).subList(1, args.length))));
    } catch (BadParameterException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }
}
