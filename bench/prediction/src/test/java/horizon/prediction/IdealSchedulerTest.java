package horizon.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.engine.predict.Kinds;
import horizon.prediction.Call.Request;
import horizon.prediction.Call.Started;
import horizon.wireless.network.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdealSchedulerTest {
  private final Kinds kinds = new Kinds();

  private Event event(int unit, long time) {
    return new Event(kinds.of(0, unit), time, time);
  }

  @Test
  void asksAgainAfterEachEventThatItWaitsFor() {
    Event cause = event(1, 10);
    Event hop = event(2, 20);
    Event conflict = event(3, 30);
    Event pending = event(3, 40);
    cause.successors.add(hop);
    hop.successors.add(conflict);
    assertThat(IdealScheduler.calls(List.of(cause, hop, conflict, pending), 2))
        .containsExactly(
            new Started(cause.kind),
            new Request(pending, List.of(cause), false),
            new Started(hop.kind),
            new Request(pending, List.of(hop), false),
            new Started(conflict.kind),
            new Started(pending.kind));
  }

  @Test
  void runsNoMoreEventsThanThreadsAndAsksOnlyAboutOlderOnes() {
    Event first = event(1, 10);
    Event late = event(2, 20);
    Event second = event(3, 30);
    Event third = event(4, 40);
    first.successors.add(late);
    assertThat(IdealScheduler.calls(List.of(first, late, second, third), 2))
        .containsExactly(
            new Started(first.kind),
            new Request(second, List.of(first), true),
            new Started(second.kind),
            new Started(late.kind),
            new Request(third, List.of(late), true),
            new Started(third.kind));
  }

  @Test
  void aRequestIsUnsafeJustIfADescendantPrecedesItOnItsUnit() {
    List<Event> run = new SequentialRun(Scenario.ofPaper(5, 1)).runUntil(5);
    List<Request> requests =
        IdealScheduler.calls(run, 12).stream()
            .filter(Request.class::isInstance)
            .map(Request.class::cast)
            .toList();
    assertThat(requests).extracting(Request::safe).contains(true, false);
    for (Request request : requests) {
      assertThat(request.unfinished().stream().anyMatch(e -> overtakes(e, request.pending())))
          .isNotEqualTo(request.safe());
    }
  }

  private static boolean overtakes(Event cause, Event pending) {
    return cause.successors.stream()
        .filter(next -> next.compareTo(pending) < 0)
        .anyMatch(next -> next.kind.unit() == pending.kind.unit() || overtakes(next, pending));
  }
}
