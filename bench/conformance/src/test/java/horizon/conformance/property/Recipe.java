package horizon.conformance.property;

import static horizon.conformance.property.Feature.AT_RETIREMENT;
import static horizon.conformance.property.Feature.CANCEL;
import static horizon.conformance.property.Feature.LETTER;
import static horizon.conformance.property.Feature.PRINT;
import static horizon.conformance.property.Feature.PRIORITY;
import static horizon.conformance.property.Feature.RELATIVE_PLACEMENT;
import static horizon.conformance.property.Feature.RESCHEDULE;
import static horizon.conformance.property.Feature.REUSE;
import static horizon.conformance.property.Feature.SCHEDULE_NEXT;
import static horizon.conformance.property.Feature.SHARED_STREAM;
import static horizon.conformance.property.Feature.STATISTIC;
import static horizon.conformance.property.Feature.STOP;
import static horizon.conformance.property.Feature.TAME;
import static horizon.conformance.property.Feature.TIMER;
import static horizon.conformance.property.Feature.ZERO_DURATION;

import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The shape of one generated model. Most recipes have few features, since one that serialises the
 * run would hide the races of the others.
 */
final class Recipe {
  /** How units are told apart. Numbers and strings are equal without being the same object. */
  enum UnitKey {
    OBJECT,
    NUMBER,
    STRING
  }

  private static final List<Feature> FEATURES = List.of(Feature.values());

  final int units;
  final UnitKey unitKey;

  /** The events pending at the start. Each begins a chain of {@link #hops} successors. */
  final int chains;

  final int hops;

  /** A delay exceeds the duration by fewer than {@link #spread} ticks: few ticks, many ties. */
  final double tick;

  final int spread;

  /** The chance that an event goes to any unit instead of staying at its own. */
  final double roaming;

  /** The chance that an event with a duration has it per instance. */
  final double varying;

  /** The rounds of arithmetic in a typical event. */
  final int cost;

  private final int lowestPriority;
  private final EnumMap<Feature, Double> chances = new EnumMap<>(Feature.class);

  Recipe(Dice dice, Host host) {
    units = dice.pick(List.of(1, 2, 3, 3, 5, 5, 8, 8, 16, 16, 64, 700));
    unitKey = dice.pick(List.of(UnitKey.values()));
    chains = dice.chance(0.12) ? 1500 : Math.min(1500, units * dice.pick(List.of(1, 1, 2, 5)));
    hops = Math.max(2, 800 / chains);
    tick = host.hasContinuousTime() ? dice.pick(List.of(1.0, 1.0, 0.25, 0.1, 0.001)) : 1;
    spread = dice.pick(List.of(1, 2, 2, 4, 16, 1000));
    roaming = dice.pick(List.of(0.0, 0.1, 1.0));
    varying = dice.pick(List.of(0.0, 0.5, 1.0));
    cost = dice.pick(List.of(0, 0, 50, 500, 3000));
    lowestPriority = dice.pick(List.of(0, -2));
    chooseFeatures(dice);
    Set<Feature> supported = host.features();
    FEATURES.stream().filter(f -> !supported.contains(f)).forEach(f -> set(f, 0));
  }

  double chanceOf(Feature feature) {
    return chances.getOrDefault(feature, 0.0);
  }

  int priority(Dice dice) {
    return lowestPriority + dice.below(3 - lowestPriority);
  }

  /** Whether some event may be more urgent than the default. */
  boolean hasUrgentEvents() {
    return chanceOf(SCHEDULE_NEXT) > 0 || (chanceOf(PRIORITY) > 0 && lowestPriority < 0);
  }

  private void chooseFeatures(Dice dice) {
    set(PRINT, dice.pick(List.of(0.02, 0.3, 1.0)));
    for (Feature harmless : List.of(STATISTIC, AT_RETIREMENT, REUSE)) {
      set(harmless, dice.pick(List.of(0.0, 0.3, 1.0)));
    }
    switch (dice.below(8)) {
      case 0 -> {} // Plain.
      case 1, 2, 3 -> add(dice, dice.pick(FEATURES), 1);
      case 4 -> {
        for (int i = 0; i < 4; i++) {
          add(dice, dice.pick(FEATURES), dice.pick(List.of(0.1, 0.5, 1.0)));
        }
      }
      case 5 -> FEATURES.stream().filter(f -> f != SHARED_STREAM).forEach(f -> add(dice, f, 0.1));
      default -> {
        // Tame events that tie, among a few that do something to their instant.
        set(TAME, dice.pick(List.of(0.7, 0.95, 1.0)));
        set(ZERO_DURATION, dice.pick(List.of(0.0, 0.5, 1.0)));
        set(PRIORITY, dice.pick(List.of(0.0, 0.0, 0.5)));
        add(dice, dice.pick(FEATURES), 1);
      }
    }
  }

  /** Adds a feature together with those that give it something to act on. */
  private void add(Dice dice, Feature feature, double weight) {
    set(feature, Math.max(chanceOf(feature), feature.heavy * weight));
    if (feature == CANCEL || feature == RESCHEDULE || feature == RELATIVE_PLACEMENT) {
      add(dice, TIMER, weight);
      add(dice, LETTER, weight);
      add(dice, ZERO_DURATION, dice.pick(List.of(0.0, 0.3)) * weight);
    } else if (feature == STOP || feature == SCHEDULE_NEXT) {
      add(dice, ZERO_DURATION, 0.3 * weight);
    }
  }

  private void set(Feature feature, double chance) {
    chances.put(feature, chance);
  }

  @Override
  public String toString() {
    StringJoiner features = new StringJoiner(" ");
    FEATURES.stream()
        .filter(f -> chanceOf(f) > 0)
        .forEach(f -> features.add(f + "=" + (float) chanceOf(f)));
    return "units=%d (%s) chains=%d tick=%s spread=%d roaming=%s varying=%s cost=%d %s"
        .formatted(units, unitKey, chains, tick, spread, roaming, varying, cost, features);
  }
}
