package horizon.adapter.jist;

import horizon.bytecode.HandlerReader;
import horizon.engine.Run;
import horizon.engine.Setup;
import horizon.engine.Tuner;
import horizon.engine.report.Messages;
import horizon.engine.report.RunStoppedError;
import java.lang.instrument.Instrumentation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins the controller's loop to the engine. JiST runs one simulation at a time. */
public final class LoopHooks {
  private static @Nullable Setup setup;
  private static @Nullable Instrumentation instrumentation;
  private static @Nullable HandlerReader handlers;

  // Written before the loop's thread starts, or by it before it starts workers.
  private static @Nullable Tuner starters;
  private static @Nullable JistHost running;

  private static volatile boolean isRemote;

  private LoopHooks() {}

  /** Called before any class that calls the hooks exists. */
  public static void start(Setup given, Instrumentation jvm) {
    setup = given;
    instrumentation = jvm;
  }

  static Setup setup() {
    return Objects.requireNonNull(setup);
  }

  static synchronized HandlerReader handlers() {
    if (handlers == null) {
      handlers = new HandlerReader(Objects.requireNonNull(instrumentation), new JistRules());
    }
    return handlers;
  }

  /** Only while the engine may run. */
  static JistHost host() {
    return Objects.requireNonNull(running);
  }

  /** Precedes serving jobs, or sending one to a server. */
  public static void goingRemote() {
    isRemote = true;
    Messages.sayOnce("JiST is in remote or server mode, so the model runs as stock.");
  }

  /** Each run has a new thread, so what was learned stays with the one that starts it. */
  public static void starting() {
    starters = Tuner.ofThisThread();
  }

  public static void begin(Jist.Controller controller) {
    if (!isRemote) {
      running = new JistHost(controller, starters != null ? starters : Tuner.ofThisThread());
      controller.horizonHost(running);
    }
  }

  /** Follows the taking of an event, and returns true if it has been run. */
  public static boolean takesOver(Jist.Controller controller) {
    JistHost host = controller.horizonHost();
    try {
      return host != null && host.run.takesOver(Objects.requireNonNull(controller.horizonEvent()));
    } catch (Error thrown) {
      // JiST prints the handler's exception, which it does not keep as the cause.
      Throwable nested = thrown instanceof Jist.Failure failure ? failure.horizonNested() : null;
      if (nested != null) {
        Run.showAsStock(nested);
      }
      throw thrown;
    }
  }

  /** Stands in for the loop's count of events. */
  public static long counted(long events, Jist.Controller controller) {
    JistHost host = controller.horizonHost();
    return host == null ? events : events + host.taken();
  }

  /** Precedes each event at {@code END}. Those run in order. */
  public static void ending(Jist.Controller controller) {
    JistHost host = controller.horizonHost();
    if (host != null) {
      host.run.ranOutsideLoop();
    }
  }

  /** Follows the run, however it ended. */
  public static void end(Jist.Controller controller) {
    JistHost host = controller.horizonHost();
    if (host != null) {
      controller.horizonHost(null);
      host.run.end();
      running = null;
    }
  }

  /** Follows the end of the loop's thread. JiST would only print the error, and exit with zero. */
  public static void joined(Jist.Controller controller) {
    if (controller.horizonFailure() instanceof RunStoppedError stop) {
      controller.horizonFailure(null);
      throw stop;
    }
  }
}
