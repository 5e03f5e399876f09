package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.EventOf3Entities;
import desmoj.core.simulator.Schedulable;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;

/** A {@link Kind#PAIR} whose units are its three entities. The first is new each time. */
@Duration(Kind.PAIR_DURATION)
final class ThreeEntityJob extends EventOf3Entities<Thing, Thing, Thing>
    implements JobEvent, HasDuration {
  final DesmojHost host;
  final Job job;

  ThreeEntityJob(DesmojHost host, Job job) {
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
    schedule(host.newToken(job), host.entityOf(job), host.secondEntityOf(job), delay);
  }

  @Override
  public void placeAt(TimeInstant time) {
    host.newToken(job).schedule(host.entityOf(job), host.secondEntityOf(job), this, time);
  }

  @Override
  public void placeBefore(Schedulable other) {
    host.newToken(job).scheduleBefore(other, this, host.entityOf(job), host.secondEntityOf(job));
  }

  @Override
  public void placeAfter(Schedulable other) {
    scheduleAfter(other, host.newToken(job), host.entityOf(job), host.secondEntityOf(job));
  }

  @Override
  public double duration() {
    return job.instanceDuration(presentTime().getTimeAsDouble());
  }

  @Override
  public void eventRoutine(Thing token, Thing first, Thing second) {
    host.record(token);
    job.run();
  }
}
