package horizon.adapter.desmoj;

import horizon.engine.Effect;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides which calls are deferred whole. At retirement DESMO-J's own method runs, with the clock
 * and the current event that it would have under stock.
 *
 * <p>A call that could reach the model's code is not deferred: by then its unit has moved on.
 */
public final class CallHooks {
  private static volatile boolean modelHandlesNotes;
  private static volatile boolean modelReceivesNotes;
  private static volatile boolean modelDescribesItself;
  private static volatile boolean modelFormatsTimes;
  private static volatile boolean modelPlots;
  private static volatile boolean seriesShared;

  private CallHooks() {}

  /** Says that a class of the model's overrides a method that DESMO-J calls to write a note. */
  public static void sawNoteOverride() {
    modelHandlesNotes = true;
  }

  /** Says that a component of the model's overrides {@code toString()}. */
  public static void sawDescription() {
    modelDescribesItself = true;
  }

  static boolean modelDescribesItself() {
    return modelDescribesItself;
  }

  /** Says that the model has a {@code TimeFormatter} of its own, which may keep state. */
  public static void sawFormatter() {
    modelFormatsTimes = true;
  }

  /**
   * Says that the model can hold a series' own lists, whose deferred updates the guard would miss.
   */
  public static void sawSeriesShared() {
    seriesShared = true;
  }

  /** Begins the formatting of a time. */
  public static void formatting() {
    if (Lanes.anyAhead() && modelFormatsTimes) {
      Lanes.awaitTurn();
    }
  }

  /** Begins {@code TimeSeries.connectToPlotter}. */
  public static void plotting() {
    Lanes.awaitTurn();
    modelPlots = true;
  }

  /** Begins {@code setQueueingPriority}: a queue that holds the entity reads it for other units. */
  public static void ranking(Desmo.Named entity) {
    Lane lane = Lanes.current();
    if (lane != null && !lane.isGuarded() && !NameHooks.isPending(entity)) {
      lane.awaitTurn();
    }
  }

  /** Begins the registration of a receiver of messages. */
  public static void registering(@Nullable Object receiver) {
    if (receiver != null && !DesmojRules.isDesmojs(receiver.getClass())) {
      modelReceivesNotes = true;
    }
  }

  public static boolean defersAlways(Object receiver) {
    Lane lane = Lanes.current();
    return lane != null && lane.canDefer();
  }

  /** For a method that writes a note if notes are on, and is otherwise free to run ahead. */
  public static boolean defersNote(Object component) {
    Lane lane = Lanes.current();
    return lane != null && writesNotes(lane) && !modelSeesNotes() && lane.canDefer();
  }

  /** For the delivery of a finished message. */
  public static boolean defersMessage(@Nullable Object message) {
    Lane lane = Lanes.current();
    return lane != null
        && defersIf(lane, message != null && isPlain(message) && !modelReceivesNotes);
  }

  /** For a statistic's update with a value. */
  public static boolean defersUpdate(Object statistic) {
    Lane lane = Lanes.current();
    return lane != null
        && defersIf(
            lane,
            isPlain(statistic)
                && !modelPlots
                && !(seriesShared && lane.isGuarded())
                && !(modelSeesNotes() && writesNotes(lane)));
  }

  /**
   * Begins the switching of one component's notes, which deferred calls read when they are made.
   */
  public static void switchingNotes(Desmo.Named component) {
    Lane lane = Lanes.current();
    if (lane != null && (!NameHooks.isPending(component) || writesNotes(lane))) {
      lane.awaitTurn();
    }
  }

  /** Follows an answer of true from one of the methods above. */
  @DontInline
  public static void defer(Desmo.Callable receiver, int method, @Nullable Object[] arguments) {
    Objects.requireNonNull(Lanes.current())
        .defer(
            new Effect() {
              @Override
              protected void replay(Lane lane, Task task) {
                // The event only guessed which object the clock would hold.
                for (int i = 0; i < arguments.length; i++) {
                  if (arguments[i] != null && arguments[i] == task.instant()) {
                    arguments[i] = DesmojHost.of(lane).clock.horizonNow();
                  }
                }
                receiver.horizonCall(method, arguments);
              }
            });
  }

  private static boolean defersIf(Lane lane, boolean possible) {
    if (!possible || !(lane.host() instanceof DesmojHost)) {
      lane.awaitTurn();
    }
    return lane.canDefer();
  }

  private static boolean modelSeesNotes() {
    return modelHandlesNotes
        || modelReceivesNotes
        || (modelFormatsTimes && LoopHooks.setup().guard() != null);
  }

  private static boolean isPlain(Object object) {
    return object.getClass().getName().startsWith("desmoj.core.");
  }

  /** Only an event that runs alone can switch these. */
  private static boolean writesNotes(Lane lane) {
    return lane.host() instanceof DesmojHost host
        && (host.experiment.horizonTraces() || host.experiment.horizonDebugs());
  }
}
