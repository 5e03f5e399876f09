package horizon.adapter.desmoj;

import horizon.engine.Claim;
import horizon.engine.Lanes;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whose a model's components are. */
public final class Components {
  /** The fields in which a model's own classes can hold a distribution or a queue. */
  private static final ClassValue<List<Field>> HOLDERS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> model) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> own = model;
              own != null && !DesmojRules.isDesmojs(own);
              own = own.getSuperclass()) {
            try {
              for (Field field : own.getDeclaredFields()) {
                if (!field.getType().isPrimitive() && field.trySetAccessible()) {
                  fields.add(field);
                }
              }
            } catch (LinkageError unreadable) {
              // Then only its uses can show that an object is shared.
            }
          }
          return fields;
        }
      };

  private Components() {}

  static Desmo.@Nullable Experiment experimentOf(Desmo.Component component) {
    Desmo.Model owner = component.horizonOwner();
    return owner == null ? null : owner.horizonExperiment();
  }

  /**
   * See {@link Claim.Holder#horizonIsCommon}. Statistics are for all units, and so is whatever a
   * field of the model holds: taking that for one unit's could stop the run later.
   */
  public static boolean isCommon(Desmo.Component reportable) {
    if (!(reportable instanceof Desmo.Ownable)) {
      return true;
    }
    if (LoopHooks.setup().guard() != null) {
      return false;
    }
    Desmo.Component held = reportable;
    for (Desmo.Model model = held.horizonOwner();
        model != null && model != held;
        model = held.horizonOwner()) {
      if (holds(model, reportable)) {
        return true;
      }
      held = model;
    }
    return false;
  }

  private static boolean holds(Desmo.Model model, Object reportable) {
    for (Field field : HOLDERS.get(model.getClass())) {
      try {
        if (field.get(model) == reportable) {
          return true;
        }
      } catch (IllegalAccessException e) {
        throw new LinkageError("a field that was opened is closed", e);
      }
    }
    return false;
  }

  /** Begins the methods of the list inside a queue, which a model can be given. */
  public static void usingQueue(Claim.@Nullable Holder queue) {
    if (Lanes.anyAhead() && queue != null) {
      Claim.use(queue, queue.horizonClaim());
    }
  }
}
