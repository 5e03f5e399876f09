package horizon.conformance.jist.binding;

import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;

/** A job for {@code runAt}, with a subclass for each way to declare it. Its unit is a proxy. */
class Appointment implements Runnable {
  final JistHost host;
  final Job job;

  private Appointment(JistHost host, Job job) {
    this.host = host;
    this.job = job;
  }

  static Appointment of(JistHost host, Job job) {
    return switch (job.kind) {
      case UNDECLARED -> new Appointment(host, job);
      case NULL_UNIT -> new Fixed(host, job, null);
      case INSTANT, TAME_INSTANT -> new Instantaneous(host, job, host.station(job.unitIndex()));
      case FIXED, TAME_FIXED -> new Fixed(host, job, host.station(job.unitIndex()));
      case VARYING -> new Varying(host, job);
      case PAIR -> new Pair(host, job);
    };
  }

  @Override
  public void run() {
    host.handle(job);
  }

  static class Instantaneous extends Appointment {
    @Unit final Station unit;

    Instantaneous(JistHost host, Job job, Station unit) {
      super(host, job);
      this.unit = unit;
    }
  }

  @Duration(Kind.FIXED_DURATION)
  static final class Fixed extends Instantaneous {
    Fixed(JistHost host, Job job, Station unit) {
      super(host, job, unit);
    }
  }

  static class Varying extends Instantaneous implements HasDuration {
    Varying(JistHost host, Job job) {
      super(host, job, host.station(job.unitIndex()));
    }

    @Override
    public double duration() {
      return job.instanceDuration(host.now());
    }
  }

  @Duration(Kind.PAIR_DURATION)
  static final class Pair extends Varying {
    @Unit final Station second;

    Pair(JistHost host, Job job) {
      super(host, job);
      second = host.station(job.secondUnitIndex());
    }
  }
}
