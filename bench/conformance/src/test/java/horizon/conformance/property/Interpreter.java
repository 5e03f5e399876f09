package horizon.conformance.property;

import horizon.api.Horizon;
import java.util.List;

/** One execution of an event that may use any {@link Feature}, within what it has promised. */
final class Interpreter {
  private final Job job;
  private final Model model;
  private final Host host;
  private final Cell cell;
  private final Dice dice;
  private final double now;
  private double duration;

  Interpreter(Job job) {
    this.job = job;
    this.model = job.model;
    this.host = model.host;
    this.cell = job.cell;
    this.dice = cell.dice;
    this.now = host.now();
    this.duration = job.declaredDuration(now);
  }

  void run() {
    // An extension covers the whole event, whether it is announced first or last.
    boolean extended = cell.rolls(Feature.EXTENDED_DURATION);
    double extension = extended ? dice.below(7) : 0;
    boolean announceFirst = dice.chance(0.7);
    duration = Math.max(duration, extension);
    if (extended && announceFirst) {
      Horizon.extendDurationTo(extension);
    }
    if (model.legacy == null) {
      compute();
    } else {
      computeCarelessly(model.legacy);
    }
    if (job.kind.runsAlone() && (model.legacy == null || dice.chance(0.005))) {
      model.intervene(dice);
    }
    report();
    reviseEarlierPlans();
    if (duration == 0 && cell.rolls(Feature.STOP)) {
      host.stop();
    }
    if (job.hops > 0) {
      scheduleSideEvents();
      schedule(job.successor());
    }
    consultHost();
    if (extended && !announceFirst) {
      Horizon.extendDurationTo(extension);
    }
  }

  private void computeCarelessly(Sharing legacy) {
    legacy.beforeComputing(cell);
    compute();
    legacy.afterComputing(cell);
    duration = legacy.isHasty(dice) ? 0 : duration;
  }

  private void compute() {
    if (model.recipe.chanceOf(Feature.SHARED_STREAM) > 0) {
      dice.absorbReal(model.sharedStream.draw());
    }
    cell.visit(job, now);
    dice.absorb(model.setting());
    if (job.kind == Kind.PAIR) {
      job.partner.dice.absorb(dice.next());
      dice.absorb(job.partner.dice.next());
    }
    if (cell.rolls(Feature.OWN_STREAM)) {
      dice.absorbReal(cell.stream.draw());
    }
  }

  private void report() {
    if (cell.rolls(Feature.PRINT)) {
      print(job.describe());
    }
    if (cell.rolls(Feature.STATISTIC)) {
      host.observe(dice.below(1000) / 7.0);
    }
    if (cell.rolls(Feature.AT_RETIREMENT)) {
      long entry = dice.next();
      boolean aloud = cell.rolls(Feature.PRINT);
      Horizon.atRetirement(() -> model.writeJournal(entry, aloud));
    }
  }

  private void print(String line) {
    switch (dice.below(16)) {
      case 0 -> System.err.println(line);
      case 1 -> System.out.printf("%s%n", line);
      case 2 -> {
        // The buffer changes after it is printed.
        StringBuilder buffer = new StringBuilder(line);
        System.out.print(buffer);
        buffer.setLength(0);
        System.out.write(' ');
        System.out.println(duration);
      }
      default -> System.out.println(line);
    }
  }

  private void reviseEarlierPlans() {
    if (cell.rolls(Feature.CANCEL)) {
      Job target = earlierPlan();
      if (target != null && (isOwn(target) || target.due >= now + duration)) {
        dice.absorb(host.cancel(target) ? 1 : 0);
      }
    }
    if (cell.rolls(Feature.RESCHEDULE)) {
      Job target = earlierPlan();
      if (target != null && (isOwn(target) || isAhead(target)) && host.isScheduled(target)) {
        double delay = cell.delayAfter(duration);
        host.reschedule(target, delay);
        target.due = now + delay;
      }
    }
  }

  private void scheduleSideEvents() {
    if (cell.rolls(Feature.TIMER)) {
      int slot = dice.below(cell.timers.length);
      if (cell.timers[slot] == null) {
        cell.timers[slot] = model.newTimer(cell);
      }
      if (!host.isScheduled(cell.timers[slot])) {
        schedule(cell.timers[slot]);
      }
    }
    if (cell.rolls(Feature.LETTER)) {
      Job letter = model.newJob(cell, model.destination(cell), 0, /* reusable= */ false);
      schedule(letter);
      cell.letters[dice.below(cell.letters.length)] = letter;
    }
  }

  private void schedule(Job next) {
    if (duration == 0 && cell.rolls(Feature.SCHEDULE_NEXT)) {
      next.due = now;
      host.scheduleNext(next);
      return;
    }
    Job anchor = cell.rolls(Feature.RELATIVE_PLACEMENT) ? earlierPlan() : null;
    if (anchor != null && canAnchor(anchor)) {
      next.due = anchor.due;
      if (dice.chance(0.5)) {
        host.scheduleBefore(next, anchor);
      } else {
        host.scheduleAfter(next, anchor);
      }
      return;
    }
    if (cell.rolls(Feature.PRIORITY)) {
      host.setPriority(next, model.recipe.priority(dice));
    }
    double delay = cell.delayAfter(duration);
    next.due = now + delay;
    host.schedule(next, delay);
  }

  /** Comes last, since the answers must reflect what this event has just done. */
  private void consultHost() {
    if (cell.rolls(Feature.READ_STATISTIC)) {
      dice.absorb(host.statistics().hashCode());
    }
    if (cell.rolls(Feature.READ_LIST)) {
      dice.absorbReal(host.nextEventTime());
    }
  }

  /** One of the unit's timers or letters, pending or not, or null. */
  private Job earlierPlan() {
    Job[] plans = dice.pick(List.of(cell.timers, cell.letters));
    return plans[dice.below(plans.length)];
  }

  private boolean canAnchor(Job anchor) {
    return (isOwn(anchor) ? anchor.due >= now + duration : isAhead(anchor))
        && host.isScheduled(anchor);
  }

  private boolean isOwn(Job other) {
    return other.cell == cell && other.kind != Kind.PAIR && !other.kind.runsAlone();
  }

  /** Whether another unit's event starts after this one and no sooner than its completion. */
  private boolean isAhead(Job other) {
    return other.due > now && other.due >= now + duration;
  }
}
