package horizon.conformance.jist.fast;

import horizon.conformance.differential.Insides;
import horizon.conformance.differential.Transcript;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import jist.runtime.Event;

/** Makes every operation of JiST's heap, with events that are used again as its pool would. */
public final class HeapDriver {
  public static final String TIE_OUT_OF_TURN = "a tie before one that was inserted earlier";

  private static final int STEPS = 6000;
  private static final Insides HEAP = new Insides("jist.runtime.Scheduler$Heap");

  private final Transcript transcript;
  private final Object heap = HEAP.create();
  private final IdentityHashMap<Event, Integer> numbers = new IdentityHashMap<>();
  private final List<Event> listed = new ArrayList<>();
  private final int instants;
  private final int largest;
  private final int stepsPerRarity;
  private Event spare;
  private int inserted;
  private int latest;
  private long now;

  private HeapDriver(Transcript transcript) {
    this.transcript = transcript;
    instants = transcript.oneOf(1, 3, 40, 1_000_000);
    largest = transcript.oneOf(20, 40, 300, 300);
    stepsPerRarity = transcript.oneOf(1000, 4000, Integer.MAX_VALUE);
  }

  public static void main(String[] arguments) {
    Transcript.play(arguments, transcript -> new HeapDriver(transcript).run());
  }

  private void run() {
    for (int step = 0; step < STEPS; step++) {
      if (!listed.isEmpty() && transcript.oneIn(stepsPerRarity)) {
        doSomethingRare();
      } else if (listed.isEmpty() || (listed.size() < largest && !transcript.oneIn(3))) {
        insert(transcript.oneIn(500) ? Long.MAX_VALUE : someTime());
      } else {
        ask(transcript.oneIn(2) ? "size" : "peekFirst");
        removeFirst();
      }
    }
    for (int left = listed.size(); left > 0; left--) {
      removeFirst();
    }
    ask("isEmpty");
    ask("peekFirst");
  }

  /** The agent leaves these to JiST's own code. */
  private void doSomethingRare() {
    Event some = listed.get(transcript.random.nextInt(listed.size()));
    switch (transcript.random.nextInt(4)) {
      case 0 -> unlist(ask("removeIndex", transcript.random.nextInt(listed.size())));
      case 1 -> insert(transcript.oneIn(2) ? -1 : Long.MIN_VALUE);
      case 2 -> some.time = someTime();
      default -> {
        ask("insert", some);
        listed.add(some);
      }
    }
  }

  private void insert(long time) {
    Event event = spare == null ? new Event() : spare;
    spare = null;
    event.time = time;
    numbers.put(event, inserted++);
    listed.add(event);
    ask("insert", event);
  }

  private void removeFirst() {
    Event first = ask("removeFirst");
    unlist(first);
    // Setting the time of one that is listed twice is left to the rare operations.
    spare = indexOf(first) < 0 ? first : null;
    if (first.time == now && numbers.get(first) < latest) {
      transcript.met(TIE_OUT_OF_TURN);
    }
    latest = numbers.get(first);
    now = first.time == Long.MAX_VALUE ? now : Math.max(now, first.time);
  }

  private void unlist(Event event) {
    listed.remove(indexOf(event));
  }

  @SuppressWarnings("ReferenceEquality") // Simultaneous events are equal.
  private int indexOf(Event event) {
    int index = listed.size() - 1;
    while (index >= 0 && listed.get(index) != event) {
      index--;
    }
    return index;
  }

  private long someTime() {
    return now + transcript.random.nextInt(instants);
  }

  private Event ask(String operation, Object... arguments) {
    Event[] found = new Event[1];
    transcript.ask(
        operation,
        () -> {
          Object answer = HEAP.call(heap, operation, arguments);
          found[0] = answer instanceof Event event ? event : null;
          return found[0] == null ? answer : numbers.get(found[0]);
        });
    transcript.cameFromStandIn(HEAP.holdsStandIn(heap, "horizon$arrays"));
    return found[0];
  }
}
