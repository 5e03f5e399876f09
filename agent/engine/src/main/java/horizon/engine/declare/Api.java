package horizon.engine.declare;

import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Unit;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** Reads the API by name: on the module path, a model has a copy that is not the agent's. */
public final class Api {
  private Api() {}

  static boolean isUnit(AnnotatedElement member) {
    return find(member, Unit.class) != null;
  }

  /** A class's or method's own {@link Duration}; null if it has none. */
  static @Nullable Double durationOf(AnnotatedElement element) {
    Annotation annotation = find(element, Duration.class);
    if (annotation == null) {
      return null;
    }
    try {
      return annotation instanceof Duration own
          ? Double.valueOf(own.value())
          : (Double) annotation.annotationType().getMethod("value").invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("@Duration cannot be read", e);
    }
  }

  /** The {@link HasDuration} that the class implements; null if it does not. */
  static @Nullable Class<?> hasDuration(@Nullable Class<?> type) {
    if (type == null || type.getName().equals(HasDuration.class.getName())) {
      return type;
    }
    for (Class<?> implemented : type.getInterfaces()) {
      Class<?> found = hasDuration(implemented);
      if (found != null) {
        return found;
      }
    }
    return hasDuration(type.getSuperclass());
  }

  /** Asks an event that has a duration of its own, and throws what it throws. */
  public static double askDuration(Object event) throws Throwable {
    if (event instanceof HasDuration own) {
      return own.duration();
    }
    Class<?> copy = hasDuration(event.getClass());
    try {
      return copy == null ? 0 : (Double) copy.getMethod("duration").invoke(event);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static @Nullable Annotation find(AnnotatedElement element, Class<?> wanted) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals(wanted.getName())) {
        return annotation;
      }
    }
    return null;
  }
}
