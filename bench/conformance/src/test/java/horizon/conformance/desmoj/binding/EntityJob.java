package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Schedulable;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;

/** A job whose unit is its entity, with a subclass for each {@link Kind} that has one unit. */
abstract class EntityJob extends Event<Thing> implements JobEvent {
  final DesmojHost host;
  final Job job;

  EntityJob(DesmojHost host, Job job) {
    super(host.ownerOf(job), job.kind.name(), true);
    this.host = host;
    this.job = job;
  }

  static JobEvent create(DesmojHost host, Job job) {
    return switch (job.kind) {
      case UNDECLARED -> new Undeclared(host, job);
      case NULL_UNIT -> new NullUnit(host, job);
      case INSTANT -> new Instantaneous(host, job);
      case FIXED -> new Fixed(host, job);
      case VARYING -> new Varying(host, job);
      case PAIR -> (job.id & 1) == 0 ? new TwoEntityJob(host, job) : new ThreeEntityJob(host, job);
      case TAME_INSTANT -> new TameInstantaneous(host, job);
      case TAME_FIXED -> new TameFixed(host, job);
    };
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public void placeIn(TimeSpan delay) {
    schedule(host.entityOf(job), delay);
  }

  @Override
  public void placeAt(TimeInstant time) {
    host.entityOf(job).schedule(this, time);
  }

  @Override
  public void placeBefore(Schedulable other) {
    // The event's own method refuses an entity that has another event.
    host.entityOf(job).scheduleBefore(other, this);
  }

  @Override
  public void placeAfter(Schedulable other) {
    host.entityOf(job).scheduleAfter(other, this);
  }

  @Override
  public void eventRoutine(Thing entity) {
    job.run();
  }

  private static final class Undeclared extends EntityJob {
    Undeclared(DesmojHost host, Job job) {
      super(host, job);
    }
  }

  @Duration(Kind.FIXED_DURATION)
  static final class NullUnit extends EntityJob {
    NullUnit(DesmojHost host, Job job) {
      super(host, job);
    }

    @Unit
    Object unit() {
      return null;
    }
  }

  @Duration(0)
  private static final class Instantaneous extends EntityJob {
    Instantaneous(DesmojHost host, Job job) {
      super(host, job);
    }
  }

  @Duration(Kind.FIXED_DURATION)
  private static final class Fixed extends EntityJob {
    Fixed(DesmojHost host, Job job) {
      super(host, job);
    }
  }

  private static final class Varying extends EntityJob implements HasDuration {
    Varying(DesmojHost host, Job job) {
      super(host, job);
    }

    @Override
    public double duration() {
      return job.instanceDuration(presentTime().getTimeAsDouble());
    }
  }

  @Duration(0)
  private static class TameInstantaneous extends EntityJob {
    TameInstantaneous(DesmojHost host, Job job) {
      super(host, job);
    }

    @Override
    public final void eventRoutine(Thing entity) {
      host.takeTameStep(job);
    }
  }

  @Duration(Kind.FIXED_DURATION)
  private static final class TameFixed extends TameInstantaneous {
    TameFixed(DesmojHost host, Job job) {
      super(host, job);
    }
  }
}
