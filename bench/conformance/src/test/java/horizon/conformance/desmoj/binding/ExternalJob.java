package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Schedulable;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;

/** A job as an external event that names its unit, with a subclass for each {@link Kind}. */
abstract class ExternalJob extends ExternalEvent implements JobEvent {
  final DesmojHost host;
  final Job job;

  ExternalJob(DesmojHost host, Job job) {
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
      case PAIR -> new Pair(host, job);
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
    nameUnit();
    schedule(delay);
  }

  @Override
  public void placeAt(TimeInstant time) {
    nameUnit();
    schedule(time);
  }

  @Override
  public void placeBefore(Schedulable other) {
    nameUnit();
    scheduleBefore(other);
  }

  @Override
  public void placeAfter(Schedulable other) {
    nameUnit();
    scheduleAfter(other);
  }

  @Override
  public void eventRoutine() {
    job.run();
  }

  void nameUnit() {}

  private static final class Undeclared extends ExternalJob {
    Undeclared(DesmojHost host, Job job) {
      super(host, job);
    }
  }

  @Duration(Kind.FIXED_DURATION)
  static final class NullUnit extends ExternalJob {
    NullUnit(DesmojHost host, Job job) {
      super(host, job);
    }

    @Unit
    Object unit() {
      return null;
    }
  }

  abstract static class Declared extends ExternalJob {
    @Unit Object unit;

    Declared(DesmojHost host, Job job) {
      super(host, job);
    }

    @Override
    void nameUnit() {
      unit = host.unitOf(job);
    }
  }

  private static final class Instantaneous extends Declared {
    Instantaneous(DesmojHost host, Job job) {
      super(host, job);
    }
  }

  @Duration(Kind.FIXED_DURATION)
  private static final class Fixed extends Declared {
    Fixed(DesmojHost host, Job job) {
      super(host, job);
    }
  }

  private static class Varying extends Declared implements HasDuration {
    Varying(DesmojHost host, Job job) {
      super(host, job);
    }

    @Override
    public double duration() {
      return job.instanceDuration(presentTime().getTimeAsDouble());
    }
  }

  @Duration(Kind.PAIR_DURATION)
  static final class Pair extends Varying {
    Pair(DesmojHost host, Job job) {
      super(host, job);
    }

    @Unit
    Object secondUnit() {
      return host.secondUnitOf(job);
    }
  }

  private static class TameInstantaneous extends Declared {
    TameInstantaneous(DesmojHost host, Job job) {
      super(host, job);
    }

    @Override
    public final void eventRoutine() {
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
