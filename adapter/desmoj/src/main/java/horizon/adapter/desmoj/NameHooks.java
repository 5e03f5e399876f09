package horizon.adapter.desmoj;

import horizon.engine.Effect;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Task;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The number in a new object's name, and an entity's ident number, depend on the order of creation.
 * They are given at retirement, and who reads one before that waits.
 */
public final class NameHooks {
  @SuppressWarnings("StringOperationCanBeSimplified") // No model can have this very object.
  private static final String PENDING = new String("unnamed#0");

  /** DESMO-J counts from one. */
  private static final long NO_NUMBER = 0;

  private NameHooks() {}

  /** Stands in for {@code catalog.registeredName(name)} in a constructor. */
  public static String register(Desmo.Catalog catalog, @Nullable String name) {
    Lane lane = Lanes.current();
    return lane != null && lane.canDefer() ? PENDING : catalog.horizonRegister(name);
  }

  /** Ends that constructor. */
  public static void created(Desmo.Component created, @Nullable String name) {
    Lane lane = isPending(created) ? Lanes.current() : null;
    if (lane != null) {
      lane.defer(
          new Effect() {
            @Override
            protected void replay(Lane replaying, Task task) {
              Desmo.Experiment experiment =
                  Objects.requireNonNull(Components.experimentOf(created));
              created.horizonName(experiment.horizonCatalog().horizonRegister(name));
            }
          });
    }
  }

  /** Begins the methods that return a name. */
  public static void readingName(Desmo.Named named) {
    if (isPending(named)) {
      Lanes.awaitTurn();
    }
  }

  /** Whether the event that made it has yet to retire. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isPending(Desmo.Named named) {
    return Lanes.anyAhead() && named.horizonName() == PENDING;
  }

  /** Stands in for {@code model.linkWithIdentNumber(entity)} in a constructor. */
  public static long number(Desmo.Model model, Desmo.Entity entity) {
    Lane lane = Lanes.current();
    if (lane == null || !lane.canDefer()) {
      return model.horizonLink(entity);
    }
    lane.defer(
        new Effect() {
          @Override
          protected void replay(Lane replaying, Task task) {
            entity.horizonNumber(model.horizonLink(entity));
          }
        });
    return NO_NUMBER;
  }

  /** Begins {@code getIdentNumber()}. */
  public static void readingNumber(Desmo.Entity entity) {
    if (Lanes.anyAhead() && entity.horizonNumber() == NO_NUMBER) {
      Lanes.awaitTurn();
    }
  }
}
