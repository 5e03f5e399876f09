package horizon.conformance.guard;

/** The little of a host that the traps need. Nothing about its events is declared. */
public interface Stage {
  void after(double delay, Runnable handler);

  double now();

  void stop();

  /** Runs to the end. What a handler throws is thrown from here, or printed by the host. */
  void run();
}
