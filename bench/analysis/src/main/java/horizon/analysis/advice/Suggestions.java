package horizon.analysis.advice;

import horizon.analysis.replay.Reading;
import horizon.analysis.survey.Survey;
import horizon.analysis.survey.TypeSummary;
import horizon.analysis.trace.TracedEvent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The units and durations that the traced events would have kept. As a reading, it applies them.
 */
public final class Suggestions implements Reading {
  /** A least delay this far beneath the mean is the luck of a random one. */
  private static final double LUCKY_SHARE = 0.01;

  private static final MathContext FIXED = new MathContext(6, RoundingMode.DOWN);
  private static final MathContext VARYING = new MathContext(2, RoundingMode.DOWN);

  /**
   * What is suggested for one type.
   *
   * @param unitIndex among the type's candidates; negative if it needs none, or none will do
   * @param obstacle why it should stay undeclared; null if it need not
   */
  public record Suggestion(
      TypeSummary seen, int unitIndex, BigDecimal duration, @Nullable String obstacle) {
    public String name() {
      return seen.type().name();
    }

    /** Whether it says more than the model does. */
    public boolean isNew() {
      return obstacle == null
          && (!seen.type().isDeclared() || duration.doubleValue() > 1.05 * seen.meanDuration());
    }
  }

  private final Map<String, Suggestion> byType = new LinkedHashMap<>();
  private final Map<String, Double> durations = new HashMap<>();

  public Suggestions(Survey baseline, Survey sample) {
    Map<String, Integer> units = UnitGuess.from(sample.sample());
    Map<String, TypeSummary> sampled = new HashMap<>();
    sample.types().forEach(type -> sampled.put(type.type().name(), type));
    BigDecimal longest =
        baseline.types().stream()
            .filter(TypeSummary::hasDelays)
            .map(Suggestions::durationOf)
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    for (TypeSummary type : baseline.types()) {
      String name = type.type().name();
      // Only the engine sees an event cancel or stop.
      TypeSummary inEngine = sampled.getOrDefault(name, type);
      BigDecimal duration = type.hasDelays() ? durationOf(type) : longest;
      if (inEngine.hasDelays() && inEngine.leastDelay() < duration.doubleValue()) {
        duration = duration.min(durationOf(inEngine));
      }
      int unit = units.getOrDefault(name, -1);
      unit = unit < type.type().candidates().size() ? unit : -1;
      var suggestion = new Suggestion(type, unit, duration, obstacleOf(type, inEngine, unit));
      byType.put(name, suggestion);
      if (suggestion.isNew()) {
        durations.put(name, duration.doubleValue());
      }
    }
  }

  private static BigDecimal durationOf(TypeSummary type) {
    if (!type.isLeastDelayFixed() && type.leastDelay() < LUCKY_SHARE * type.meanDelay()) {
      return BigDecimal.ZERO;
    }
    return BigDecimal.valueOf(type.longestDuration())
        .round(type.isLeastDelayFixed() ? FIXED : VARYING)
        .stripTrailingZeros();
  }

  private static @Nullable String obstacleOf(TypeSummary type, TypeSummary inEngine, int unit) {
    if (!type.type().canBeGuarded()) {
      return "it is a process or the host's own";
    }
    if (type.type().name().contains("/")) {
      return "it is a lambda, which has no lasting name";
    }
    if (inEngine.stopsTheRun() || (!type.hasDelays() && type.events() < 3)) {
      return "it is rare or stops the run, and so should run alone";
    }
    return type.hasUnits() || unit >= 0 ? null : "none of its fields looks like a unit";
  }

  public Collection<Suggestion> all() {
    return byType.values();
  }

  public @Nullable Suggestion of(String type) {
    return byType.get(type);
  }

  public boolean changesAny() {
    return !durations.isEmpty();
  }

  public boolean declaresAny() {
    return changesAny() || all().stream().anyMatch(type -> type.seen().type().isDeclared());
  }

  @Override
  public List<Integer> unitsOf(TracedEvent event) {
    Suggestion suggestion = event.units().isEmpty() ? byType.get(event.type().name()) : null;
    List<Integer> keys = event.details().candidates();
    return suggestion != null && suggestion.unitIndex() >= 0 && suggestion.unitIndex() < keys.size()
        ? List.of(keys.get(suggestion.unitIndex()))
        : event.units();
  }

  @Override
  public double completionOf(TracedEvent event) {
    Double duration = durations.get(event.type().name());
    return duration == null ? event.completion() : event.start() + duration;
  }

  @Override
  public boolean isDeclared(TracedEvent event) {
    return (event.type().isDeclared() || durations.containsKey(event.type().name()))
        && !unitsOf(event).isEmpty();
  }

  public Reading unitsOnly() {
    return new Reading() {
      @Override
      public List<Integer> unitsOf(TracedEvent event) {
        return Suggestions.this.unitsOf(event);
      }
    };
  }
}
