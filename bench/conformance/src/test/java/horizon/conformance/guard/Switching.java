package horizon.conformance.guard;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Costly events that all conflict, so that {@code auto} rewrites classes that are in use, and then
 * puts them back. One is a record of the kind that JDK-8376185 corrupts.
 */
final class Switching {
  static final String NAME = "SWITCHING";

  private static final int EVENTS = 2000;

  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE_USE)
  @interface Tagged {
    String value();
  }

  private enum Parity {
    EVEN,
    ODD
  }

  private record Reading(
      long count, @Tagged("parity") Parity parity, List<@Tagged("note") String> notes) {
    Reading next() {
      LongSupplier more = () -> count + notes.size();
      try {
        return new Reading(
            more.getAsLong(), parity == Parity.EVEN ? Parity.ODD : Parity.EVEN, notes);
      } catch (Throwable failure) {
        throw new IllegalStateException(failure);
      }
    }
  }

  private static Reading latest = new Reading(0, Parity.EVEN, List.of("one"));

  private Switching() {}

  static void play(Stage stage) {
    for (int event = 0; event < EVENTS; event++) {
      stage.after(
          event,
          () -> {
            Reading next = latest.next();
            LockSupport.parkNanos(1_000_000);
            latest = next;
          });
    }
    stage.run();
    System.out.println(latest);
    Arrays.stream(Reading.class.getRecordComponents())
        .forEach(component -> System.out.println(component.getAnnotatedType()));
  }
}
