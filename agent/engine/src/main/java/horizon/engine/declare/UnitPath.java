package horizon.engine.declare;

import horizon.engine.report.BadInputException;
import horizon.engine.report.Spelling;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from an event to one of its units: fields and methods, one after another. */
final class UnitPath {
  private final AccessibleObject[] steps;

  private UnitPath(AccessibleObject... steps) {
    this.steps = steps;
  }

  /** The path through one member that is marked as a unit. */
  static UnitPath through(AccessibleObject member) throws BadInputException {
    if (member instanceof Method method
        && (method.getParameterCount() > 0 || method.getReturnType() == void.class)) {
      throw new BadInputException(
          "@Unit marks " + method + ", which must take no parameters and return the unit");
    }
    return new UnitPath(opened(member));
  }

  /** The path that a durations file writes as {@code this}, {@code node} or {@code link.target}. */
  static UnitPath parse(Class<?> eventClass, String written) throws BadInputException {
    List<Field> fields = new ArrayList<>();
    Class<?> owner = eventClass;
    for (String part : written.split("\\.", -1)) {
      String name = part.strip();
      if (!name.equals("this") || !fields.isEmpty()) {
        Field field = field(owner, name);
        opened(field);
        fields.add(field);
        owner = field.getType();
      }
    }
    return new UnitPath(fields.toArray(new AccessibleObject[0]));
  }

  private static Field field(Class<?> owner, String name) throws BadInputException {
    List<String> names = new ArrayList<>();
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return field;
        }
        if (!type.getName().startsWith("horizon.adapter.")) {
          names.add(field.getName());
        }
      }
    }
    throw new BadInputException(
        owner.getName()
            + " has no field '"
            + name
            + "'"
            + (names.isEmpty() ? "" : "; the nearest is '" + Spelling.nearest(name, names) + "'"));
  }

  private static AccessibleObject opened(AccessibleObject member) throws BadInputException {
    if (!member.trySetAccessible()) {
      throw new BadInputException("the module of " + member + " does not open it to the agent");
    }
    return member;
  }

  /** Returns the unit; null if there is none or it cannot be had, and then the event runs alone. */
  @Nullable Object follow(Object event) {
    Object reached = event;
    try {
      for (int i = 0; i < steps.length && reached != null; i++) {
        reached =
            steps[i] instanceof Field field
                ? field.get(reached)
                : ((Method) steps[i]).invoke(reached);
      }
      return reached;
    } catch (ReflectiveOperationException thrownByTheMethod) {
      // Stock never calls the method, so its failure must not end the run.
      return null;
    }
  }
}
