package horizon.conformance.ssj.binding;

import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;
import horizon.conformance.property.TameStep;
import umontreal.ssj.simevents.Event;

/** The SSJ event of a generated job, with a subclass for each {@link Kind}. */
abstract class JobEvent extends Event {
  final SsjHost host;
  final Job job;

  JobEvent(SsjHost host, Job job) {
    super(host.simulator);
    this.host = host;
    this.job = job;
  }

  /** The event of an unscheduled job: made if need be, and naming the job's present unit. */
  static JobEvent readied(SsjHost host, Job job) {
    if (job.event == null) {
      job.event = create(host, job);
    }
    if (job.event instanceof Declared declared) {
      declared.unit = job.unit();
    }
    return (JobEvent) job.event;
  }

  private static JobEvent create(SsjHost host, Job job) {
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
  public void actions() {
    job.run();
  }

  private static final class Undeclared extends JobEvent {
    Undeclared(SsjHost host, Job job) {
      super(host, job);
    }
  }

  @Duration(Kind.FIXED_DURATION)
  static final class NullUnit extends JobEvent {
    NullUnit(SsjHost host, Job job) {
      super(host, job);
    }

    @Unit
    Object unit() {
      return null;
    }
  }

  abstract static class Declared extends JobEvent {
    @Unit Object unit;

    Declared(SsjHost host, Job job) {
      super(host, job);
    }
  }

  private static final class Instantaneous extends Declared {
    Instantaneous(SsjHost host, Job job) {
      super(host, job);
    }
  }

  @Duration(Kind.FIXED_DURATION)
  private static final class Fixed extends Declared {
    Fixed(SsjHost host, Job job) {
      super(host, job);
    }
  }

  private static class Varying extends Declared implements HasDuration {
    Varying(SsjHost host, Job job) {
      super(host, job);
    }

    @Override
    public double duration() {
      return job.instanceDuration(host.now());
    }
  }

  @Duration(Kind.PAIR_DURATION)
  static final class Pair extends Varying {
    Pair(SsjHost host, Job job) {
      super(host, job);
    }

    @Unit
    Object secondUnit() {
      return job.secondUnit();
    }
  }

  private static class TameInstantaneous extends Declared {
    TameInstantaneous(SsjHost host, Job job) {
      super(host, job);
    }

    @Override
    public final void actions() {
      TameStep step = TameStep.take(job, sim.time());
      if (step.observation() >= 0) {
        host.observe(step.observation());
      }
      if (step.successor() != null) {
        host.schedule(step.successor(), step.delay());
      }
    }
  }

  @Duration(Kind.FIXED_DURATION)
  private static final class TameFixed extends TameInstantaneous {
    TameFixed(SsjHost host, Job job) {
      super(host, job);
    }
  }
}
