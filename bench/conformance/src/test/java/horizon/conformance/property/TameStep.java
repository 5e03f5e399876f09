package horizon.conformance.property;

/**
 * What a tame event has to ask of its host. The agent may run another event at exactly a handler's
 * completion time only if the handler's bytecode cannot reach a stop, a cancel or the like. The
 * {@link Interpreter} reaches them all, so this class calls no {@link Host}: the binding's tame
 * handler carries the step out with direct calls.
 *
 * @param observation for the shared statistics, or negative for none
 * @param successor to be scheduled after {@code delay} with its priority left as it is, or null
 */
public record TameStep(double observation, Job successor, double delay) {
  /** Does the host-independent part of a tame event. */
  public static TameStep take(Job job, double now) {
    Cell cell = job.cell;
    double duration = job.declaredDuration(now);
    cell.visit(job, now);
    if (cell.rolls(Feature.PRINT)) {
      System.out.println(job.describe());
    }
    double observation = cell.rolls(Feature.STATISTIC) ? cell.dice.below(1000) / 7.0 : -1;
    double delay = cell.delayAfter(duration);
    return new TameStep(observation, job.hops > 0 ? job.successor() : null, delay);
  }
}
