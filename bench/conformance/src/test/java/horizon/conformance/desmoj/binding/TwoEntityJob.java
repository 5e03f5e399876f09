package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.EventOf2Entities;
import desmoj.core.simulator.Schedulable;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;

/** A {@link Kind#PAIR} whose units are its two entities. */
@Duration(Kind.PAIR_DURATION)
final class TwoEntityJob extends EventOf2Entities<Thing, Thing> implements JobEvent, HasDuration {
  final DesmojHost host;
  final Job job;

  TwoEntityJob(DesmojHost host, Job job) {
    super(host.ownerOf(job), job.kind.name(), true);
    this.host = host;
    this.job = job;
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public void placeIn(TimeSpan delay) {
    host.entityOf(job).schedule(host.secondEntityOf(job), this, delay);
  }

  @Override
  public void placeAt(TimeInstant time) {
    schedule(host.entityOf(job), host.secondEntityOf(job), time);
  }

  @Override
  public void placeBefore(Schedulable other) {
    scheduleBefore(other, host.entityOf(job), host.secondEntityOf(job));
  }

  @Override
  public void placeAfter(Schedulable other) {
    host.entityOf(job).scheduleAfter(other, this, host.secondEntityOf(job));
  }

  @Override
  public double duration() {
    return job.instanceDuration(presentTime().getTimeAsDouble());
  }

  @Override
  public void eventRoutine(Thing first, Thing second) {
    job.run();
  }
}
