package horizon.adapter.ssj;

import horizon.bytecode.HandlerReader;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Run;
import horizon.engine.Setup;
import horizon.engine.Tuner;
import horizon.engine.jit.DontInline;
import horizon.engine.report.Messages;
import horizon.engine.report.Totals;
import java.lang.instrument.Instrumentation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins a simulator's loop, clock and event list to the engine. */
public final class SimulatorHooks {
  private static @Nullable Setup setup;
  private static @Nullable Instrumentation instrumentation;
  private static @Nullable HandlerReader handlers;

  private static @Nullable String latestOwnLoop;

  private SimulatorHooks() {}

  /** Called before any class that calls the hooks exists. */
  public static void start(Setup given, Instrumentation jvm) {
    setup = given;
    instrumentation = jvm;
  }

  static Setup setup() {
    if (setup == null) {
      throw new IllegalStateException("the SSJ adapter has not been started");
    }
    return setup;
  }

  static synchronized HandlerReader handlers() {
    if (handlers == null) {
      handlers = new HandlerReader(Objects.requireNonNull(instrumentation), new SsjRules());
    }
    return handlers;
  }

  /** Begins {@code start()}. The loop keeps the run, and ends it however it is left. */
  public static Run begin(SsjSimulator simulator) {
    return new Run(setup(), new SsjHost(simulator), Tuner.ofThisThread());
  }

  /** Precedes each handler that a loop of the model's own calls. */
  @SuppressWarnings("ReferenceEquality") // The name is a constant, and this runs for every event.
  public static void inOwnLoop(String simulatorClass) {
    if (simulatorClass != latestOwnLoop) {
      latestOwnLoop = simulatorClass;
      if (setup().sync().mayRunAhead()) {
        Messages.sayOnce(simulatorClass + " has its own event loop" + Messages.SO_IN_ORDER);
      }
    }
    Totals totals = setup().totals();
    if (totals != null) {
      totals.countEvent();
    }
  }

  public static double clock(SsjSimulator simulator) {
    Lane lane = Lanes.current();
    return lane == null ? simulator.horizonClock() : clockSeenBy(lane, simulator);
  }

  @DontInline
  private static double clockSeenBy(Lane lane, SsjSimulator simulator) {
    if (SsjHost.runs(lane, simulator)) {
      return lane.isAhead() ? Times.value(lane.now()) : simulator.horizonClock();
    }
    lane.awaitTurn();
    return simulator.horizonClock();
  }

  /** Precedes a write to one of a simulator's fields: a stop, a start or a reset. */
  public static void beforeChange(@Nullable SsjSimulator simulator) {
    Lane lane = Lanes.watched();
    if (lane != null) {
      lane.awaitTurn();
      if (SsjHost.runs(lane, simulator)) {
        lane.stopped();
      }
    }
  }

  /** Begins every method of an event list. Who asks the list can change it, through an iterator. */
  public static void usingList(Object list) {
    Lane lane = Lanes.current();
    if (lane != null) {
      lane.awaitTurn();
      if (list == SsjHost.listOf(lane)) {
        lane.task().disturbList();
      }
    }
  }

  /** Begins the methods of an event list that insert an event. */
  public static void inserting(Object list, @Nullable SsjEvent event) {
    Lane lane = Lanes.watched();
    if (lane != null) {
      lane.awaitTurn();
      if (event != null && list == SsjHost.listOf(lane)) {
        lane.placed(Times.key(event.horizonTime()));
      }
    }
  }
}
