package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Schedulable;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.api.Unit;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;

/** A {@link Kind#FIXED} job on a new entity, whose named unit takes the place of that entity. */
@Duration(Kind.FIXED_DURATION)
final class TokenJob extends Event<Thing> implements JobEvent {
  final DesmojHost host;
  final Job job;
  @Unit Object unit;

  TokenJob(DesmojHost host, Job job) {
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
    token().schedule(this, delay);
  }

  @Override
  public void placeAt(TimeInstant time) {
    schedule(token(), time);
  }

  @Override
  public void placeBefore(Schedulable other) {
    scheduleBefore(other, token());
  }

  @Override
  public void placeAfter(Schedulable other) {
    scheduleAfter(other, token());
  }

  @Override
  public void eventRoutine(Thing token) {
    host.record(token);
    job.run();
  }

  private Thing token() {
    unit = host.unitOf(job);
    return host.newToken(job);
  }
}
