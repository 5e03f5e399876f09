package horizon.conformance.property;

import java.util.List;
import java.util.Set;

/**
 * One run of one simulator, as a generated model uses it. A method that belongs to a {@link
 * Feature} is called only if {@link #features} has it. Events call these methods concurrently, so a
 * binding changes no state of its own in them, apart from the job's event.
 *
 * <p>The binding makes an event of the right {@link Kind} for each job. Its handler calls {@link
 * Job#run}, or for the tame kinds carries out a {@link TameStep}.
 */
public interface Host {
  /** The choices that the binding made for this run, such as the event list. */
  String description();

  Set<Feature> features();

  /** Whether times need not be whole numbers. */
  boolean hasContinuousTime();

  /** Announces the number of units, before any job is scheduled, to a host that has entities. */
  default void createUnits(int count) {}

  /** Prints what the host has to report, and returns the number of its own events that it ran. */
  default long finish() {
    return 0;
  }

  /** Runs until an event stops the run or none is left. May be called again after a stop. */
  void run();

  void stop();

  boolean hasPendingEvents();

  double now();

  void schedule(Job job, double delay);

  /** Sets an unscheduled job's priority, from -2, the most urgent, to 2. The default is 0. */
  void setPriority(Job job, int priority);

  void scheduleNext(Job job);

  void scheduleBefore(Job job, Job other);

  void scheduleAfter(Job job, Job other);

  boolean isScheduled(Job job);

  /** Returns whether the job was scheduled. */
  boolean cancel(Job job);

  void reschedule(Job job, double delay);

  /** The scheduled jobs in the list's own order. */
  List<Job> pendingJobs();

  /** The time of the next event, or -1 if there is none. */
  double nextEventTime();

  /** Updates statistics that all units share and that depend on the order of updates. */
  void observe(double value);

  /** The exact state of those statistics. */
  String statistics();

  /** Makes one of the host's random streams. */
  RandomSource newStream();

  /** A random stream of the host. */
  interface RandomSource {
    double draw();
  }
}
