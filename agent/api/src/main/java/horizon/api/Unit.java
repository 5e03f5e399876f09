package horizon.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the field, or the method without parameters, that holds an event's functional unit: the
 * part of the model whose state the event reads and writes. The events of a unit run one at a time,
 * in the host's order.
 *
 * <p>Objects are the same unit when they are the same object; numbers and strings, when they are
 * equal. An event with several marked members holds all of those units, and subclasses inherit the
 * marks. An event with a {@code null} unit runs alone. The unit must not change while the event is
 * scheduled, and a marked method must change nothing.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Unit {}
