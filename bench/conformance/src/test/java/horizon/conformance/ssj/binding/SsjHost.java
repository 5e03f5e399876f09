package horizon.conformance.ssj.binding;

import horizon.conformance.property.Batch;
import horizon.conformance.property.Dice;
import horizon.conformance.property.Feature;
import horizon.conformance.property.Host;
import horizon.conformance.property.Job;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** Binds generated models to SSJ. */
public final class SsjHost implements Host {
  /** A list that cannot be iterated runs in order, which would waste its seeds. */
  private static final List<ListChoice> LISTS =
      List.copyOf(EnumSet.complementOf(EnumSet.of(ListChoice.NOT_ITERABLE)));

  final Simulator simulator;

  private final ListChoice list;
  private final boolean negativePriorities;
  private final Set<Feature> features = EnumSet.allOf(Feature.class);
  private final Dice streamSeeds;
  private final Tally tally = new Tally();
  private final Accumulate level;

  private SsjHost(Dice dice) {
    // The default list gets the most models.
    list = dice.chance(0.4) ? ListChoice.SPLAY_TREE : dice.pick(LISTS);
    features.removeAll(list.unsupported(dice));
    negativePriorities = dice.chance(0.25);
    if (negativePriorities) {
      // scheduleNext gives priority 0 and the first place, which would leave the list unsorted.
      features.remove(Feature.SCHEDULE_NEXT);
    }
    simulator = dice.chance(0.5) ? Simulator.getDefaultSimulator() : new Simulator();
    simulator.init(list.create());
    level = new Accumulate(simulator);
    streamSeeds = new Dice(dice.below(Integer.MAX_VALUE));
  }

  public static void main(String[] arguments) {
    Batch.run(arguments, SsjHost::new);
  }

  @Override
  public String description() {
    return list + (negativePriorities ? " negative-priorities" : "");
  }

  @Override
  public Set<Feature> features() {
    return features;
  }

  @Override
  public boolean hasContinuousTime() {
    return true;
  }

  @Override
  public void run() {
    simulator.start();
  }

  @Override
  public void stop() {
    simulator.stop();
  }

  @Override
  public boolean hasPendingEvents() {
    return !simulator.getEventList().isEmpty();
  }

  @Override
  public double now() {
    return simulator == Simulator.defaultSimulator ? Sim.time() : simulator.time();
  }

  @Override
  public void schedule(Job job, double delay) {
    JobEvent.readied(this, job).schedule(delay);
  }

  @Override
  public void setPriority(Job job, int priority) {
    JobEvent.readied(this, job).setPriority(1 + priority * (negativePriorities ? 1 : 0.5));
  }

  @Override
  public void scheduleNext(Job job) {
    JobEvent.readied(this, job).scheduleNext();
  }

  @Override
  public void scheduleBefore(Job job, Job other) {
    JobEvent.readied(this, job).scheduleBefore((Event) other.event);
  }

  @Override
  public void scheduleAfter(Job job, Job other) {
    JobEvent.readied(this, job).scheduleAfter((Event) other.event);
  }

  @Override
  public boolean isScheduled(Job job) {
    return job.event instanceof Event event && event.time() >= 0;
  }

  @Override
  public boolean cancel(Job job) {
    return ((Event) job.event).cancel();
  }

  @Override
  public void reschedule(Job job, double delay) {
    ((Event) job.event).reschedule(delay);
  }

  @Override
  public List<Job> pendingJobs() {
    List<Job> jobs = new ArrayList<>();
    for (Event event : simulator.getEventList()) {
      jobs.add(((JobEvent) event).job);
    }
    return jobs;
  }

  @Override
  public double nextEventTime() {
    Event first = simulator.getEventList().getFirst();
    return first == null ? -1 : first.time();
  }

  @Override
  public void observe(double value) {
    tally.add(value);
    level.update(value);
  }

  @Override
  public String statistics() {
    return "n=" + tally.numberObs() + " sum=" + tally.sum() + " level=" + level.average();
  }

  @Override
  public RandomSource newStream() {
    // Seeded here, so that a model does not depend on the models before it in the JVM.
    MRG32k3a stream = new MRG32k3a();
    stream.setSeed(new long[] {1 + streamSeeds.below(1 << 30), 2, 3, 4, 5, 6});
    return stream::nextDouble;
  }
}
