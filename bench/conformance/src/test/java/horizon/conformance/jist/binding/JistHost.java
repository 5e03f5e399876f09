package horizon.conformance.jist.binding;

import horizon.api.Horizon;
import horizon.conformance.property.Batch;
import horizon.conformance.property.Dice;
import horizon.conformance.property.Feature;
import horizon.conformance.property.Host;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;
import horizon.conformance.property.TameStep;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import jist.runtime.JistAPI;

/**
 * Binds generated models to JiST, which has no priorities, cannot cancel and cannot restart. Chains
 * go through entities where they can, and the rest through {@code runAt}.
 */
public final class JistHost implements Host {
  private static final Set<Feature> FEATURES =
      EnumSet.of(
          Feature.PRINT,
          Feature.STATISTIC,
          Feature.AT_RETIREMENT,
          Feature.OWN_STREAM,
          Feature.REUSE,
          Feature.TAME,
          Feature.EXTENDED_DURATION,
          Feature.MULTI_UNIT,
          Feature.ZERO_DURATION,
          Feature.TIMER,
          Feature.LETTER,
          Feature.UNDECLARED);

  private final Dice streamSeeds;

  /** One job in this many also starts an errand. */
  private final int errandsEvery;

  private Station.Handler[] stations;
  private boolean hasRun;
  private double level;

  private JistHost(Dice dice) {
    Embedded.reset();
    streamSeeds = new Dice(dice.below(Integer.MAX_VALUE));
    errandsEvery = dice.pick(List.of(3, 30, 3000));
  }

  public static void main(String[] arguments) throws Exception {
    Embedded.play(JistHost.class, arguments);
  }

  public static void play(String[] arguments) {
    Batch.run(arguments, JistHost::new);
  }

  @Override
  public String description() {
    return "errands=1/" + errandsEvery;
  }

  @Override
  public Set<Feature> features() {
    return FEATURES;
  }

  @Override
  public boolean hasContinuousTime() {
    return false;
  }

  @Override
  public void createUnits(int count) {
    stations = new Station.Handler[count];
    for (int i = 0; i < count; i++) {
      stations[i] = new Station.Handler(this);
    }
  }

  Station station(int index) {
    return stations[index % stations.length].self;
  }

  @Override
  public long finish() {
    long events = 1;
    for (Station.Handler station : stations) {
      events += station.errandEvents;
      System.out.println("errands " + Long.toHexString(station.errands));
    }
    return events;
  }

  @Override
  public void run() {
    Embedded.run();
    hasRun = true;
  }

  @Override
  public boolean hasPendingEvents() {
    return !hasRun;
  }

  @Override
  public double now() {
    return (double) JistAPI.getTime();
  }

  @Override
  public void schedule(Job job, double delay) {
    job.event = true;
    Kind kind = job.kind;
    boolean isFixed = kind == Kind.FIXED || kind == Kind.TAME_FIXED;
    // A chain's successor is the last that an event schedules, so it may sleep until then.
    if (!job.reusable || !(isFixed || kind == Kind.INSTANT || kind == Kind.TAME_INSTANT)) {
      JistAPI.runAt(Appointment.of(this, job), JistAPI.getTime() + (long) delay);
      return;
    }
    int unit = job.unitIndex();
    JistAPI.sleep((long) delay);
    if (isFixed) {
      station(unit).fixed(job);
    } else {
      station(unit).instant(job);
    }
    if (job.id % errandsEvery == 0) {
      station(unit + 1).errand(unit + 2, job.id);
    }
    JistAPI.sleep(-(long) delay);
  }

  void handle(Job job) {
    job.event = null;
    if (job.kind != Kind.TAME_FIXED && job.kind != Kind.TAME_INSTANT) {
      job.run();
      return;
    }
    TameStep step = TameStep.take(job, now());
    if (step.observation() >= 0) {
      observe(step.observation());
    }
    if (step.successor() != null) {
      schedule(step.successor(), step.delay());
    }
  }

  @Override
  public boolean isScheduled(Job job) {
    return job.event != null;
  }

  @Override
  public List<Job> pendingJobs() {
    return List.of();
  }

  @Override
  public void observe(double value) {
    Horizon.atRetirement(() -> level = 0.9 * level + value + now());
  }

  @Override
  public String statistics() {
    return "level=" + level;
  }

  @Override
  public RandomSource newStream() {
    return new Random(streamSeeds.below(1 << 30))::nextDouble;
  }

  @Override
  public void stop() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setPriority(Job job, int priority) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void scheduleNext(Job job) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void scheduleBefore(Job job, Job other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void scheduleAfter(Job job, Job other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean cancel(Job job) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void reschedule(Job job, double delay) {
    throw new UnsupportedOperationException();
  }

  @Override
  public double nextEventTime() {
    throw new UnsupportedOperationException();
  }
}
