package horizon.conformance.ssj.fast;

import horizon.conformance.differential.Insides;
import horizon.conformance.differential.Transcript;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.concurrent.Callable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.SplayTree;

/** Makes every operation of SSJ's default event list, and changes the events in it. */
public final class SplayTreeDriver {
  public static final String UNSORTED = "an event before an earlier one";
  public static final String LOST = "a listed event that the tree cannot find";

  private static final int STEPS = 12_000;
  private static final Insides TREE = new Insides(SplayTree.class.getName());

  private final Transcript transcript;
  private final SplayTree tree = new SplayTree();
  private final List<Numbered> listed = new ArrayList<>();
  private final int instants;
  private final int largest;
  private final int priorities;
  private final int stepsPerOddity;
  private final int stepsPerRarity;
  private double now;
  private int made;

  private SplayTreeDriver(Transcript transcript) {
    this.transcript = transcript;
    instants = transcript.oneOf(3, 40, 1_000_000);
    largest = transcript.oneOf(4, 12, 25, 50, 100, 300);
    priorities = transcript.oneOf(1, 3);
    stepsPerOddity = transcript.oneOf(5, 200, 3000, Integer.MAX_VALUE);
    stepsPerRarity = transcript.oneOf(1500, 6000, Integer.MAX_VALUE);
  }

  public static void main(String[] arguments) {
    Transcript.play(arguments, transcript -> new SplayTreeDriver(transcript).run());
  }

  private void run() {
    for (int step = 0; step < STEPS; step++) {
      if (listed.isEmpty()) {
        add(newEvent());
      } else if (transcript.oneIn(stepsPerRarity)) {
        doSomethingRare();
      } else if (transcript.oneIn(stepsPerOddity)) {
        doSomethingOdd();
      } else if (listed.size() < largest && !transcript.oneIn(3)) {
        add(newEvent());
      } else if (transcript.oneIn(4)) {
        cancel();
      } else {
        ask("getFirst", tree::getFirst);
        ask("removeFirst", this::removeFirst);
      }
    }
    exposeShape();
    for (int left = listed.size(); left >= 0; left--) {
      ask("removeFirst", this::removeFirst);
      ask("isEmpty", tree::isEmpty);
    }
  }

  /** Once the times are shuffled, the place of each new event depends on the shape. */
  private void exposeShape() {
    listed.forEach(event -> event.at(someTime(), 1));
    for (int i = 0; i < 10; i++) {
      add(newEvent());
    }
  }

  /** These can leave the tree unsorted, so that its shape decides the order. */
  private void doSomethingOdd() {
    Numbered other = someEvent();
    Numbered event = newEvent();
    if (!transcript.oneIn(10)) {
      event.at(other.time(), other.priority());
    }
    switch (transcript.random.nextInt(6)) {
      case 0 -> tell("addFirst", () -> tree.addFirst(event.at(now, 0)), event);
      case 1 -> tell("addBefore", () -> tree.addBefore(event, other), event);
      case 2 -> tell("addAfter", () -> tree.addAfter(event, other), event);
      case 3 -> other.rank(transcript.random.nextInt(3));
      case 4 -> other.setRa(transcript.random.nextInt(3));
      default -> ask("remove", () -> tree.remove(event));
    }
  }

  /** The agent leaves most of these to SSJ's own code. */
  private void doSomethingRare() {
    switch (transcript.random.nextInt(9)) {
      case 0 -> someEvent().at(someTime(), 1);
      case 1 -> add(newEvent().at(Double.NaN, 1));
      case 2 -> add(newEvent().at(transcript.oneIn(2) ? -0.0 : -1, 1));
      case 3 -> add(someEvent());
      case 4 -> ask("getFirstOfClass", () -> tree.getFirstOfClass(Numbered.class));
      case 5 -> ask("toString", tree::toString);
      case 6 -> ask("iterate", this::iterateAndRemove);
      case 7 -> tell("addAfter", () -> tree.addAfter(newEvent(), newEvent()), null);
      default -> {
        tree.clear();
        listed.clear();
      }
    }
  }

  private Object iterateAndRemove() {
    ListIterator<Event> cursor = tree.listIterator();
    List<Event> seen = List.of(cursor.next(), cursor.next(), cursor.previous());
    cursor.remove();
    listed.remove(seen.get(1));
    return seen;
  }

  private void add(Numbered event) {
    tell("add", () -> tree.add(event), event);
  }

  private void cancel() {
    Numbered event = someEvent();
    ask(
        "remove",
        () -> {
          if (tree.remove(event)) {
            return listed.remove(event);
          }
          transcript.met(LOST);
          return false;
        });
  }

  private Event removeFirst() {
    Event first = tree.removeFirst();
    if (first != null) {
      if (first.time() < now) {
        transcript.met(UNSORTED);
      }
      now = first.time() > now ? first.time() : now;
      listed.remove(first);
    }
    return first;
  }

  private void tell(String operation, Runnable addition, Numbered added) {
    ask(
        operation,
        () -> {
          addition.run();
          return listed.add(added);
        });
  }

  private void ask(String operation, Callable<?> call) {
    transcript.ask(operation, call);
    transcript.cameFromStandIn(TREE.holdsStandIn(tree, "horizon$arrays"));
  }

  private Numbered someEvent() {
    return listed.get(transcript.random.nextInt(listed.size()));
  }

  private Numbered newEvent() {
    return new Numbered(made++).at(someTime(), transcript.random.nextInt(priorities));
  }

  private double someTime() {
    return now + transcript.random.nextInt(instants) / 4.0;
  }

  private static final class Numbered extends Event {
    private final int number;

    Numbered(int number) {
      this.number = number;
    }

    Numbered at(double time, double rank) {
      eventTime = time;
      priority = rank;
      return this;
    }

    void rank(double rank) {
      priority = rank;
    }

    @Override
    public void actions() {}

    @Override
    public String toString() {
      return number + "/" + getRa();
    }
  }
}
