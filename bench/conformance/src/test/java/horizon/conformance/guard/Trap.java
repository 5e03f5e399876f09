package horizon.conformance.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * The first event takes long and then sets a field. The later ones run meanwhile, find it unset,
 * and go wrong as they never could under stock.
 */
public enum Trap {
  EXCEPTION {
    @Override
    void tooEarly(Stage stage, State state) {
      throw new IllegalStateException("too early");
    }
  },
  ENDLESS_LOOP {
    @Override
    void tooEarly(Stage stage, State state) {
      for (long turns = 1; turns != 0; turns += 2) {
        state.damage[0] += turns;
      }
    }
  },
  ENDLESS_RECURSION {
    @Override
    void tooEarly(Stage stage, State state) {
      state.damage[0] += depth(0);
    }

    private long depth(long so) {
      return so == -1 ? 0 : depth(so + 1) + 1;
    }
  },
  RUNAWAY_ALLOCATION {
    @Override
    void tooEarly(Stage stage, State state) {
      List<long[]> hoard = new ArrayList<>();
      while (hoard.size() != Integer.MAX_VALUE) {
        hoard.add(new long[hoard.size() % 2 == 0 ? 100 : 100_000]);
      }
    }
  },
  OUTPUT {
    @Override
    void tooEarly(Stage stage, State state) {
      System.out.println("too early");
      System.err.println("too early");
      stage.after(0.5, () -> System.out.println("scheduled too early"));
      state.names.add("too early");
      stage.stop();
    }
  },
  CATCH_EVERYTHING {
    @Override
    @SuppressWarnings("Finally")
    void tooEarly(Stage stage, State state) {
      while (state.damage[0] >= 0) {
        try {
          ENDLESS_LOOP.tooEarly(stage, state);
        } catch (Throwable anything) {
          state.damage[1]++;
        } finally {
          state.damage[0] = 0;
        }
      }
    }
  },
  HOLDS_THE_MONITOR {
    @Override
    void tooEarly(Stage stage, State state) {
      Runnable locked = state::spinLocked;
      locked.run();
    }
  },
  EXIT {
    @Override
    @SuppressWarnings("SystemExitOutsideMain")
    void tooEarly(Stage stage, State state) {
      System.exit(3);
    }
  },
  INITIALIZER {
    @Override
    void tooEarly(Stage stage, State state) {
      state.damage[0] += Loud.VALUE;
    }
  },
  /** In this and the next, the later events are in order, but the run never gets to them. */
  RUN_STOPS {
    @Override
    void first(Stage stage, State state) {
      stage.stop();
    }
  },
  RUN_THROWS {
    @Override
    void first(Stage stage, State state) {
      state.damage[1] = 7;
      throw new IllegalArgumentException("the first event fails");
    }
  };

  private static final int LATER_EVENTS = 5;

  static final class State {
    boolean ready;
    final long[] damage = new long[2];
    final List<String> names = new ArrayList<>();

    synchronized void getReady() {
      ready = true;
    }

    synchronized void spinLocked() {
      while (!ready) {
        damage[0]++;
      }
    }
  }

  private static final class Loud {
    static final long VALUE = System.nanoTime();

    static {
      System.out.println("initialized too early");
    }
  }

  void first(Stage stage, State state) {
    Runnable locked = state::getReady;
    locked.run();
  }

  void tooEarly(Stage stage, State state) {
    state.damage[0]++;
    state.names.add("at " + stage.now());
  }

  public static void play(String name, Supplier<Stage> host) {
    switch (name) {
      case Blindspots.NAME -> Blindspots.play(host.get());
      case Crowd.NAME -> Crowd.play(host.get());
      case Lineage.NAME -> Lineage.play(host.get());
      case Statistics.NAME -> Statistics.play(host.get());
      case Switching.NAME -> Switching.play(host.get());
      default -> spring(valueOf(name), host.get());
    }
  }

  private static void spring(Trap trap, Stage stage) {
    State state = new State();
    // A field's first write has all later events undone anyway, which would hide the trap.
    stage.after(0, () -> state.ready = false);
    stage.after(
        1,
        () -> {
          LockSupport.parkNanos(400_000_000);
          trap.first(stage, state);
        });
    for (int i = 0; i < LATER_EVENTS; i++) {
      stage.after(
          2 + i,
          () -> {
            if (!state.ready) {
              trap.tooEarly(stage, state);
            }
            System.out.println("event at " + stage.now());
          });
    }
    try {
      stage.run();
    } catch (IllegalArgumentException e) {
      System.out.println(e);
    }
    System.out.println(Arrays.toString(state.damage) + " " + state.names + " " + stage.now());
  }
}
