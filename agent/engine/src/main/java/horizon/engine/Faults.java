package horizon.engine;

import horizon.engine.report.Messages;
import horizon.engine.report.RunStoppedError;
import java.math.BigDecimal;
import java.math.MathContext;

/** The reasons for which a run stops rather than give other results than stock. */
public final class Faults {
  private Faults() {}

  /** A fault that is found early, and announced only if its task is reached in the host's order. */
  abstract static class Pending extends Error {
    private static final long serialVersionUID = 1;

    Pending() {
      super(null, null, false, false);
    }

    abstract RunStoppedError announce(Host host);
  }

  /** A successor belongs before a task that has started. */
  static final class Overtaken extends Pending {
    private static final long serialVersionUID = 1;
    private final transient Task early;
    private final transient Task successor;

    Overtaken(Task early, Task successor) {
      this.early = early;
      this.successor = successor;
    }

    @Override
    RunStoppedError announce(Host host) {
      return ranTooEarly(host, early, successor.name() + " was scheduled before it");
    }
  }

  /** An event stopped by what it did, or by what it said of itself. */
  static final class Stated extends Pending {
    private static final long serialVersionUID = 1;
    private final String reason;

    Stated(String reason) {
      this.reason = reason;
    }

    @Override
    RunStoppedError announce(Host host) {
      return RunStoppedError.announce(reason);
    }
  }

  /**
   * An event acted before its completion time.
   *
   * @param action what it did, to be followed by the delay
   */
  static Stated brokenPromise(Host host, Task task, long completion, String action, long time) {
    return new Stated(
        breach(host, task, completion, action, time)
            + " Shorten its duration to that, or leave it undeclared so that it runs alone.");
  }

  /** As {@link #brokenPromise}, under the guard: one warning, and the duration counts no more. */
  static Effect repairedPromise(Host host, Task task, long completion, String action, long time) {
    return new Effect() {
      @Override
      protected void replay(Lane lane, Task retiring) {
        if (!task.type().brokeDuration) {
          task.type().brokeDuration = true;
          Messages.say(
              breach(host, task, completion, action, time)
                  + " The results are not affected, and its duration is ignored from now on.");
        }
      }
    };
  }

  private static String breach(Host host, Task task, long completion, String action, long time) {
    return "broken promise: "
        + at(host, task)
        + " has the duration "
        + duration(host, task, completion)
        + " but "
        + action
        + " with the delay "
        + delay(host, task, time)
        + ".";
  }

  static Stated badDuration(Host host, Task task, String found) {
    return new Stated(
        "the duration of "
            + at(host, task)
            + " must be a number, zero or more, but "
            + found
            + ".");
  }

  static Stated unitChanged(Host host, Task task) {
    return new Stated(
        "broken promise: the unit of "
            + at(host, task)
            + " changed while it was scheduled. Cancel an event before giving it another unit.");
  }

  /** Two units used one object, and not in the host's order. */
  public static RunStoppedError sharedState(Host host, Task task, String what) {
    return RunStoppedError.announce(
        "broken promise: "
            + at(host, task)
            + " shares "
            + what
            + " with another unit, and they used it out of order. Give each unit its own,"
            + " or leave the events that share it undeclared so that they run alone.");
  }

  static RunStoppedError ranTooEarly(Host host, Task early, String cause) {
    return RunStoppedError.announce(
        "broken promise: "
            + at(host, early)
            + " had already started when "
            + cause
            + ". An earlier event acted within its duration; shorten that duration.");
  }

  static RunStoppedError changedWholeRun(Host host, Task task, Task early) {
    return RunStoppedError.announce(
        "broken promise: "
            + at(host, task)
            + " reset the run or changed its settings when "
            + at(host, early)
            + " had already started. Leave it undeclared so that it runs alone.");
  }

  static RunStoppedError cannotWait(Host host, Task task, String place) {
    return RunStoppedError.announce(
        at(host, task)
            + " must wait for earlier events, but cannot "
            + place
            + ". Leave it undeclared so that it runs alone.");
  }

  /** Stock would have thrown this inside the handler, which has meanwhile gone on. */
  static void sayDeferredCallThrew(Task task, Throwable thrown) {
    if (!(thrown instanceof RunStoppedError || thrown instanceof Lane.Abandoned)) {
      Messages.say(
          "a deferred call of "
              + task.name()
              + " threw when the event retired, so the event had gone on past that call.");
    }
  }

  private static String at(Host host, Task task) {
    return task.name() + " at time " + host.modelTime(task.start);
  }

  private static String duration(Host host, Task task, long completion) {
    double declared = task.type().declaration().duration();
    return Double.isFinite(declared) && host.after(task.start, declared) == completion
        ? plain(BigDecimal.valueOf(declared))
        : delay(host, task, completion);
  }

  /** The shortest number that the model can have given as the delay from the start to a time. */
  private static String delay(Host host, Task task, long time) {
    double difference = host.modelSpan(task.start, time);
    if (!Double.isFinite(difference)) {
      return Double.toString(difference);
    }
    for (int digits = 1; digits < 17; digits++) {
      BigDecimal rounded = BigDecimal.valueOf(difference).round(new MathContext(digits));
      if (host.after(task.start, rounded.doubleValue()) == time) {
        return plain(rounded);
      }
    }
    return plain(BigDecimal.valueOf(difference));
  }

  /** As Java prints a double, but without an exponent for the sizes that people write out. */
  private static String plain(BigDecimal number) {
    String java = Double.toString(number.doubleValue());
    String written = number.stripTrailingZeros().toPlainString();
    return java.contains("E") && written.length() <= 16 ? written : java;
  }
}
