package horizon.conformance.property;

import java.util.concurrent.locks.LockSupport;

/** A functional unit of a generated model. */
final class Cell {
  private static final double NAP_CHANCE = 0.004;
  private static final long NAP_NANOS = 200_000;

  final int index;
  final Dice dice;
  final Host.RandomSource stream;

  /** Reused events of this unit. */
  final Job[] timers = new Job[2];

  /** Fresh events that this unit sent. No other declared event refers to them. */
  final Job[] letters = new Job[3];

  private final Recipe recipe;
  private double clock;
  private int events;

  Cell(int index, long seed, Recipe recipe, Host.RandomSource stream) {
    this.index = index;
    this.dice = new Dice(seed);
    this.recipe = recipe;
    this.stream = stream;
  }

  /** What an event names as its unit. */
  Object key() {
    if (recipe.unitKey == Recipe.UnitKey.OBJECT) {
      return this;
    }
    // Beyond the cache of small boxes.
    return recipe.unitKey == Recipe.UnitKey.NUMBER ? (Object) (1000L + index) : "cell " + index;
  }

  /** Records an event, and spends an uneven time on it so that events finish out of order. */
  void visit(Job job, double now) {
    if (now < clock) {
      throw new IllegalStateException("cell " + index + " went from " + clock + " back to " + now);
    }
    clock = now;
    events++;
    dice.absorb(job.id);
    dice.absorbReal(now);
    for (int rounds = recipe.cost * (dice.chance(0.05) ? 10 : 1); rounds > 0; rounds--) {
      dice.absorb(rounds);
    }
    // Gives up the core in mid-event, so that others overlap it however busy the machine is.
    if (dice.chance(NAP_CHANCE)) {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }

  boolean rolls(Feature feature) {
    return dice.chance(recipe.chanceOf(feature));
  }

  /** A delay that keeps the promise of this duration, often only just. */
  double delayAfter(double duration) {
    return duration + recipe.tick * dice.below(recipe.spread);
  }

  int events() {
    return events;
  }

  @Override
  public String toString() {
    return "cell " + index + " t=" + clock + " n=" + events + " " + Long.toHexString(dice.state());
  }
}
