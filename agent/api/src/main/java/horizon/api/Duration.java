package horizon.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The duration of every event of a class. It shifts no timestamp. It is a promise: "I schedule,
 * cancel and stop nothing before my start plus this." Events of other units that start within it
 * may run at the same time. An event may always cancel events of its own unit.
 *
 * <p>On JiST, an entity's method may have a duration of its own, which counts before its class's.
 *
 * @see HasDuration
 * @see Horizon#extendDurationTo
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Duration {
  /** The duration in the model's time unit: zero or more. */
  double value();
}
