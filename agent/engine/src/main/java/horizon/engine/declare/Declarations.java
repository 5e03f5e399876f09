package horizon.engine.declare;

import horizon.engine.report.BadInputException;
import horizon.engine.report.Messages;
import horizon.engine.report.RunStoppedError;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is declared for a class of events. The nearest class that says anything counts, and
 * for one class the durations file counts before the annotations.
 */
public final class Declarations {
  private final @Nullable DurationsFile file;
  private volatile boolean verified;

  public Declarations(@Nullable DurationsFile file) {
    this.file = file;
    verified = file == null;
  }

  /** Checks the file's names, as far as the class path can tell before the model has started. */
  public void verifyAtStart() throws BadInputException {
    if (file != null) {
      verified = new NameCheck(file).verifyOnClassPath();
    }
  }

  /** Checks the names that were left, now that the model's class loader is known. */
  public void verifyOnFirstRun(@Nullable ClassLoader modelLoader) {
    if (verified || file == null) {
      return;
    }
    try {
      new NameCheck(file).verifyIn(modelLoader);
      verified = true;
    } catch (BadInputException e) {
      throw RunStoppedError.announce(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Reads what is declared for a class.
   *
   * @param hostHasUnits whether the host gives its events units, so that a duration is enough
   */
  public Declaration of(Class<?> eventClass, boolean hostHasUnits) {
    return of(eventClass, null, hostHasUnits);
  }

  /**
   * The same for one of several handlers of a class. Its own duration counts before the class's.
   */
  public Declaration of(Class<?> eventClass, @Nullable Method handler, boolean hostHasUnits) {
    try {
      return read(eventClass, handler, hostHasUnits);
    } catch (BadInputException e) {
      throw RunStoppedError.announce(String.valueOf(e.getMessage()));
    } catch (LinkageError e) {
      Messages.sayOnce(eventClass.getName() + " cannot be examined (" + e + "), so it runs alone.");
      return Declaration.NONE;
    }
  }

  private Declaration read(Class<?> eventClass, @Nullable Method handler, boolean hostHasUnits)
      throws BadInputException {
    List<UnitPath> units = unitsOf(eventClass);
    if (units.isEmpty() && !hostHasUnits) {
      if (Api.durationOf(eventClass) != null
          || (file != null && file.durationOf(eventClass.getName()) != null)) {
        Messages.sayOnce(eventClass.getName() + " has a duration but no unit, so it runs alone.");
      }
      return Declaration.NONE;
    }
    boolean asks = Api.hasDuration(eventClass) != null;
    for (Class<?> type = eventClass; type != null; type = type.getSuperclass()) {
      DurationsFile.Entry entry = file == null ? null : file.durationOf(type.getName());
      if (entry != null) {
        // The file overrules the method too: it is the way to mend a class that promises too much.
        return new Declaration(units, entry.duration(), false);
      }
      Double annotation =
          handler != null && handler.getDeclaringClass() == type ? Api.durationOf(handler) : null;
      annotation = annotation != null ? annotation : Api.durationOf(type);
      if (annotation != null) {
        if (!(annotation >= 0)) {
          throw new BadInputException(
              "the @Duration of " + type.getName() + " must be zero or more, not " + annotation);
        }
        return new Declaration(units, annotation, asks);
      }
    }
    return units.isEmpty() && !asks ? Declaration.NONE : new Declaration(units, 0, asks);
  }

  private List<UnitPath> unitsOf(Class<?> eventClass) throws BadInputException {
    List<UnitPath> units = new ArrayList<>();
    for (Class<?> type = eventClass; isModels(type); type = type.getSuperclass()) {
      DurationsFile.Entry entry = file == null ? null : file.unitOf(type.getName());
      if (entry != null) {
        units.addAll(entry.unitPaths(type));
        break;
      }
      addMarked(type.getDeclaredFields(), units);
      addMarked(type.getDeclaredMethods(), units);
    }
    return units;
  }

  private static boolean isModels(@Nullable Class<?> type) {
    return type != null && type != Object.class && !type.getName().startsWith("horizon.adapter.");
  }

  private static void addMarked(AccessibleObject[] members, List<UnitPath> units)
      throws BadInputException {
    for (AccessibleObject member : members) {
      if (Api.isUnit(member)) {
        units.add(UnitPath.through(member));
      }
    }
  }
}
