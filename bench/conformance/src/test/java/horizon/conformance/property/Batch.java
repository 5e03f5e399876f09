package horizon.conformance.property;

import java.util.function.Function;

/** The main program of a model JVM: runs the generated models of a range of seeds in turn. */
public final class Batch {
  /** Starts a model's first line, followed by its seed and a colon. */
  static final String HEADER = "seed ";

  /** Starts the batch's last line, followed by the number of events in all. */
  static final String TOTAL = "events ";

  private Batch() {}

  /**
   * Runs the batch.
   *
   * @param arguments the first seed and the number of seeds
   * @param binding makes a fresh host, taking its choices from the dice
   */
  public static void run(String[] arguments, Function<Dice, Host> binding) {
    long first = Long.parseLong(arguments[0]);
    long count = Long.parseLong(arguments[1]);
    long events = 0;
    // Once the JVM has had an urgent event the agent overlaps fewer ties, so those models go last.
    for (boolean urgent : new boolean[] {false, true}) {
      for (long seed = first; seed < first + count; seed++) {
        Dice dice = new Dice(seed);
        Host host = binding.apply(dice);
        Recipe recipe = new Recipe(dice, host);
        if (recipe.hasUrgentEvents() == urgent) {
          System.out.println(HEADER + seed + ": " + host.description() + " " + recipe);
          events += new Model(recipe, host, dice).run();
        }
      }
    }
    System.out.println(TOTAL + events);
  }
}
