package horizon.conformance.desmoj.binding;

import desmoj.core.dist.ContDistUniform;
import desmoj.core.report.Reporter;
import desmoj.core.simulator.EventAbstract;
import desmoj.core.simulator.EventNote;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEventStop;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import desmoj.core.statistic.Accumulate;
import desmoj.core.statistic.Count;
import desmoj.core.statistic.Histogram;
import horizon.api.Horizon;
import horizon.conformance.desmoj.model.OutputFiles;
import horizon.conformance.desmoj.model.PrintingReceiver;
import horizon.conformance.property.Batch;
import horizon.conformance.property.Dice;
import horizon.conformance.property.Feature;
import horizon.conformance.property.Host;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;
import horizon.conformance.property.TameStep;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Binds generated models to DESMO-J. */
public final class DesmojHost implements Host {
  /** Where a model's trace goes. Its report and warnings go there too, or else to files. */
  private enum Trace {
    OFF,
    FILES,
    RECEIVER
  }

  /** Later than any generated event. */
  private static final double STOP_TIME = 1e8;

  private final ListChoice list;
  private final Scale scale;
  private final Trace trace;

  /** Whether units are entities, or the keys that the jobs give. */
  private final boolean entityUnits;

  private final boolean hasStopTime;
  private final Set<Feature> features = EnumSet.allOf(Feature.class);
  private final Experiment experiment;
  private final List<Model> parts = new ArrayList<>();
  private final List<Thing> entities = new ArrayList<>();
  private final Histogram histogram;
  private final Accumulate level;
  private final Count count;

  /** The names and numbers of new entities. Changed at retirement only. */
  private long tokenDigest;

  private DesmojHost(Dice dice) {
    // The default list gets the most models.
    list = dice.chance(0.25) ? ListChoice.TREE : dice.pick(List.of(ListChoice.values()));
    scale = dice.pick(List.of(Scale.values()));
    trace = dice.chance(0.6) ? Trace.OFF : dice.pick(List.of(Trace.FILES, Trace.RECEIVER));
    entityUnits = dice.chance(0.7);
    hasStopTime = list == ListChoice.RANDOMIZING || dice.chance(0.3);
    // DESMO-J has no call that gives the next event.
    features.remove(Feature.READ_LIST);
    scale.install();
    experiment = newExperiment(dice);
    Model main = dice.chance(0.3) ? withSubmodels() : new Part(null, "main");
    parts.add(main);
    main.connectToExperiment(experiment);
    histogram = new Histogram(main, "histogram", 0, 100, 4, true, true);
    level = new Accumulate(parts.get(0), "level", true, true);
    count = new Count(main, "count", true, true);
    main.reset();
    if (trace != Trace.OFF) {
      experiment.traceOn(new TimeInstant(0));
    }
    if (hasStopTime) {
      experiment.stop(new TimeInstant(STOP_TIME));
      // Never reached, so that the list is never emptied.
      new ExternalEventStop(main, "last", false).schedule(new TimeInstant(2 * STOP_TIME));
    }
  }

  public static void main(String[] arguments) {
    Batch.run(arguments, DesmojHost::new);
  }

  private Experiment newExperiment(Dice dice) {
    Experiment created = new Experiment("generated", trace != Trace.RECEIVER);
    created.setShowProgressBar(false);
    created.setSeedGenerator(dice.below(1 << 30));
    list.install(created, dice.below(1 << 30));
    if (trace == Trace.RECEIVER) {
      PrintingReceiver receiver = new PrintingReceiver();
      created.addTraceReceiver(receiver);
      created.addErrorReceiver(receiver);
      created.addReceiver(receiver, Reporter.class);
    }
    return created;
  }

  private Model withSubmodels() {
    Model main = new Part.Open(null, "main");
    parts.add(new Part.Open(main, "left"));
    parts.add(new Part.Open(main, "right"));
    return main;
  }

  @Override
  public String description() {
    return "%s scale=%s trace=%s models=%d entity-units=%s stop-time=%s"
        .formatted(list, scale, trace, parts.size(), entityUnits, hasStopTime);
  }

  @Override
  public Set<Feature> features() {
    return features;
  }

  @Override
  public boolean hasContinuousTime() {
    return scale != Scale.WHOLE;
  }

  @Override
  public void createUnits(int units) {
    for (int i = 0; i < units; i++) {
      entities.add(new Thing(parts.get(i % parts.size()), "cell"));
    }
  }

  @Override
  public long finish() {
    System.out.println("tokens " + Long.toHexString(tokenDigest));
    experiment.report();
    experiment.finish();
    OutputFiles.print(experiment);
    return hasStopTime && now() == STOP_TIME ? 1 : 0;
  }

  @Override
  public void run() {
    if (experiment.isStopped()) {
      experiment.proceed();
    } else {
      experiment.start();
    }
    // A handler's exception ends only the scheduler's thread.
    if (!experiment.isStopped()) {
      throw new IllegalStateException("the run ended abruptly");
    }
  }

  @Override
  public void stop() {
    experiment.stop();
  }

  @Override
  public boolean hasPendingEvents() {
    return !pendingJobs().isEmpty();
  }

  @Override
  public double now() {
    return parts.get(0).presentTime().getTimeAsDouble();
  }

  @Override
  public void schedule(Job job, double delay) {
    if ((job.id & 2) == 0) {
      jobEvent(job).placeIn(scale.span(delay));
    } else {
      jobEvent(job).placeAt(after(delay));
    }
  }

  @Override
  public void setPriority(Job job, int priority) {
    event(job).setSchedulingPriority(-priority);
  }

  /** Only a process can preempt, so an event borrows the highest priority. */
  @Override
  public void scheduleNext(Job job) {
    int priority = event(job).getSchedulingPriority();
    event(job).setSchedulingPriority(Integer.MAX_VALUE);
    jobEvent(job).placeAt(parts.get(0).presentTime());
    event(job).setSchedulingPriority(priority);
  }

  @Override
  public void scheduleBefore(Job job, Job other) {
    jobEvent(job).placeBefore(event(other));
  }

  @Override
  public void scheduleAfter(Job job, Job other) {
    jobEvent(job).placeAfter(event(other));
  }

  @Override
  public boolean isScheduled(Job job) {
    return job.event instanceof EventAbstract event && event.isScheduled();
  }

  /** Cancels in any case, since DESMO-J's warning is a result too. */
  @Override
  public boolean cancel(Job job) {
    boolean scheduled = isScheduled(job);
    event(job).cancel();
    return scheduled;
  }

  /** Uses each way of moving an event on the lists that it leaves intact. */
  @Override
  public void reschedule(Job job, double delay) {
    EventAbstract event = event(job);
    TimeInstant time = after(delay);
    if (list == ListChoice.TREE && (job.id & 4) == 0) {
      event.reSchedule(time);
    } else if (list != ListChoice.RANDOMIZING && time.compareTo(event.scheduledNext()) >= 0) {
      event.reSchedule(TimeOperations.diff(time, event.scheduledNext()));
    } else {
      event.cancel();
      jobEvent(job).placeAt(time);
    }
  }

  @Override
  public List<Job> pendingJobs() {
    List<Job> jobs = new ArrayList<>();
    for (EventNote note : list.notes(experiment)) {
      if (note.getEvent() instanceof JobEvent event) {
        jobs.add(event.job());
      }
    }
    return jobs;
  }

  @Override
  public double nextEventTime() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void observe(double value) {
    histogram.update(value);
    level.update(value);
    count.update((long) value - 70);
  }

  @Override
  public String statistics() {
    return "n=%d mean=%s last=%s level=%s peak=%d"
        .formatted(
            histogram.getObservations(),
            histogram.getMean(),
            histogram.getLastValue(),
            level.getMean(),
            count.getMaximum());
  }

  @Override
  public RandomSource newStream() {
    return new ContDistUniform(parts.get(0), "stream", 0, 1, true, true)::sample;
  }

  Model ownerOf(Job job) {
    return entityOf(job).getModel();
  }

  Thing entityOf(Job job) {
    return entities.get(job.unitIndex());
  }

  Thing secondEntityOf(Job job) {
    return entities.get(job.secondUnitIndex());
  }

  Object unitOf(Job job) {
    return entityUnits ? entityOf(job) : job.unit();
  }

  Object secondUnitOf(Job job) {
    return entityUnits ? secondEntityOf(job) : job.secondUnit();
  }

  Thing newToken(Job job) {
    return new Thing(ownerOf(job), "token");
  }

  void record(Thing token) {
    Horizon.atRetirement(
        () -> tokenDigest = 31 * tokenDigest + token.getName().hashCode() + token.getIdentNumber());
  }

  void takeTameStep(Job job) {
    TameStep step = TameStep.take(job, now());
    if (step.observation() >= 0) {
      observe(step.observation());
    }
    if (step.successor() != null) {
      schedule(step.successor(), step.delay());
    }
  }

  private TimeInstant after(double delay) {
    return TimeOperations.add(parts.get(0).presentTime(), scale.span(delay));
  }

  private EventAbstract event(Job job) {
    return (EventAbstract) jobEvent(job);
  }

  private JobEvent jobEvent(Job job) {
    if (job.event == null) {
      job.event = create(job);
    }
    return (JobEvent) job.event;
  }

  private JobEvent create(Job job) {
    if (job.kind == Kind.FIXED && (job.id & 0x18) == 0) {
      return new TokenJob(this, job);
    }
    return entityUnits && (job.id & 0x60) != 0
        ? EntityJob.create(this, job)
        : ExternalJob.create(this, job);
  }
}
