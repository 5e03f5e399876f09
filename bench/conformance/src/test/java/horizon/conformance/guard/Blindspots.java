package horizon.conformance.guard;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Ways to shared state that are easy for a guard to miss. In each round a slow event changes
 * something, and the next, which has meanwhile run, prints what it sees.
 */
@SuppressWarnings("JdkObsolete")
public final class Blindspots {
  /** The argument that plays these in place of a {@link Trap}. */
  static final String NAME = "BLINDSPOTS";

  private static final int ROUNDS = 4;

  private final Stage stage;
  private int time;
  private double horizontalSpeed;
  private int version;

  private interface Sized {
    int size();

    default boolean isEmpty() {
      return true;
    }
  }

  private static final class Jobs extends ArrayList<Integer> implements Sized {
    private static final long serialVersionUID = 1;

    int hops;
    int label;
  }

  private static final class Counted {
    int shown;
    final int seen;

    @SuppressWarnings({"ReturnValueIgnored", "UnnecessaryCast"})
    Counted() {
      ((Object) this).toString();
      seen = shown;
    }

    @Override
    public String toString() {
      shown++;
      return "counted";
    }
  }

  private static final class Job implements Cloneable {
    int stage;

    Job copy() {
      try {
        return (Job) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private interface Policy {
    List<Integer> DEFAULTS = List.of(1, 2);

    int choose();

    default int chooseTwice() {
      return 2 * choose() + DEFAULTS.size();
    }
  }

  private Blindspots(Stage stage) {
    this.stage = stage;
  }

  static void play(Stage stage) {
    Blindspots spots = new Blindspots(stage);
    spots.throughFields();
    spots.throughTheJdk();
    spots.whileUnwinding();
    stage.run();
    // The frames that were running when the guard came on must still name their file.
    System.out.println(new Throwable().getStackTrace()[0]);
  }

  private void add(String name, Runnable change, Supplier<Object> look) {
    for (int round = 0; round < ROUNDS; round++) {
      stage.after(
          ++time,
          () -> {
            LockSupport.parkNanos(20_000_000);
            version++;
            change.run();
          });
      stage.after(++time, () -> System.out.println(name + " " + look.get()));
    }
  }

  private void throughFields() {
    add("a field named like the agent's", () -> horizontalSpeed++, () -> horizontalSpeed);
    Job job = new Job();
    Jobs route = new Jobs();
    add("a sum in a list's clone", () -> {}, () -> hop(route));
    ArrayList<Integer> plain = route;
    add(
        "a field in a list's clone",
        () -> route.label = version,
        () -> ((Jobs) plain.clone()).label);
    add("a sum in a constructor", () -> {}, () -> new Counted().seen);
    add("a clone of itself", () -> job.stage++, () -> job.copy().stage);
    add(
        "an interface that a lambda initializes",
        () -> {},
        () -> ((Policy) () -> version).chooseTwice());
  }

  private static int hop(Jobs route) {
    route.hops++;
    return ((Jobs) route.clone()).hops;
  }

  private void throughTheJdk() {
    Jobs jobs = new Jobs();
    Sized sized = jobs;
    add("its own interface", () -> jobs.add(1), () -> sized.size() + " " + sized.isEmpty());
    List<Integer> inner = new ArrayList<>();
    List<List<Integer>> outer =
        new AbstractList<>() {
          @Override
          public List<Integer> get(int index) {
            return inner;
          }

          @Override
          public int size() {
            return 1;
          }
        };
    add("its own list of lists", () -> inner.add(1), outer::toString);
    add(
        "a captured list",
        () -> inner.add(2),
        () -> Predicate.isEqual(inner).test(List.of(1, 1, 1, 1, 2, 2)));
    StringBuilder first = new StringBuilder();
    StringBuilder second = new StringBuilder();
    List<StringBuilder> both = List.of(first, second);
    Iterable<StringBuilder> parts = () -> both.iterator();
    add("its own iterable", () -> first.append('z'), () -> String.join(",", parts));
    add("a natural order", () -> second.append("zz"), () -> sorted(both));
    Iterator<Integer> backwards =
        new LinkedList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8)).descendingIterator();
    add("a kept iterator", () -> {}, () -> backwards.next() + " " + version);
    add(
        "a builder that is handed over",
        () -> {},
        () -> {
          DateTimeFormatter.ISO_DATE.formatTo(LocalDate.EPOCH, first);
          return version + " " + first.length();
        });
    add("a reference's exception", () -> {}, Blindspots::messageOfANullReceiver);
  }

  private static List<StringBuilder> sorted(List<StringBuilder> texts) {
    List<StringBuilder> copy = new ArrayList<>(texts);
    Collections.sort(copy);
    return copy;
  }

  private static String messageOfANullReceiver() {
    try {
      Arrays.<StringBuilder>asList((StringBuilder) null).forEach(StringBuilder::reverse);
      return "none";
    } catch (NullPointerException e) {
      return e.getMessage();
    }
  }

  private void whileUnwinding() {
    List<Integer> large = new LinkedList<>(Collections.nCopies(2000, 1));
    add(
        "a finally that writes a large list",
        () -> {},
        () -> {
          int seen = version;
          try {
            large.add(seen);
          } finally {
            large.add(-1);
          }
          return large.size();
        });
    List<Integer> locked = Collections.synchronizedList(new ArrayList<>(List.of(1)));
    add(
        "a monitor that the JDK holds",
        () -> {
          synchronized (locked) {
            horizontalSpeed++;
          }
        },
        () -> {
          locked.forEach(value -> large.add(value));
          return large.size();
        });
  }
}
