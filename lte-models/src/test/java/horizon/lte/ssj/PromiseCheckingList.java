package horizon.lte.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.api.Duration;
import horizon.api.Unit;
import java.util.HashMap;
import java.util.Map;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.SplayTree;

/** An event list that fails when an event is undeclared, or schedules within its duration. */
final class PromiseCheckingList extends SplayTree {
  private final Map<Class<?>, Integer> eventsRun = new HashMap<>();
  private double completionTime;

  @Override
  public void add(Event event) {
    assertThat(event.time()).isGreaterThanOrEqualTo(completionTime);
    assertThat(event.priority()).as("SSJ's default priority").isEqualTo(1);
    super.add(event);
  }

  @Override
  public Event removeFirst() {
    Event event = super.removeFirst();
    if (event != null) {
      double duration = event.getClass().getAnnotation(Duration.class).value();
      assertThat(duration).isPositive();
      assertThat(event.getClass().getDeclaredFields())
          .filteredOn(field -> field.isAnnotationPresent(Unit.class))
          .hasSize(1);
      completionTime = event.time() + duration;
      eventsRun.merge(event.getClass(), 1, Integer::sum);
    }
    return event;
  }

  Map<Class<?>, Integer> eventsRun() {
    return eventsRun;
  }
}
