package horizon.engine;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What finds conflicts and undoes events under {@code isolation=checked}, as the engine sees it.
 */
public interface Guard {
  /**
   * Rewrites the model's classes, unless an earlier call that has not been matched by {@link
   * #switchOff} has. It is slow, and may be called from any thread.
   */
  void switchOn();

  void switchOff();

  /**
   * Readies it for the calling thread's run.
   *
   * @return why that run's events must stay in order; null if they need not
   */
  @Nullable String prepare();

  /** Begins to watch one run. */
  Watch watch(Speculation speculation);

  /** One run's record of who has used what. */
  interface Watch {
    Sentry newSentry();

    /** Called once no event is running. */
    void close();
  }

  /** Follows the events of one thread, one after another. */
  abstract class Sentry {
    protected Sentry() {}

    /** Begins to follow a task, and returns what it will have used. */
    protected abstract Footprint begin(Lane lane, Task task);

    protected abstract void end();

    /** Itself, or a new one: the collector makes writes to new objects far cheaper. */
    protected abstract Sentry renewed();

    /** Makes the running event notice soon that it is to be undone. Any thread may call it. */
    protected abstract void alert();

    protected abstract boolean holdsMonitor();

    /** Lets go of the running event's monitors for a moment. */
    protected abstract void lendMonitors();

    /** Precedes a use of an event object whose state the adapter keeps. */
    public abstract void useEvent(Object event, boolean running);

    /** Hears of an object that only the running event can reach. */
    public abstract void created(Object fresh);
  }

  /** What one task has read and written. Other threads may ask while the task still adds to it. */
  abstract class Footprint {
    protected Footprint() {}

    /** Whether it has used any of these places. */
    protected abstract boolean touches(Set<Integer> places);

    protected abstract void addWrittenTo(Set<Integer> places);

    /** Puts back all that it has written. The task has stopped. */
    protected abstract void rollBack();

    protected abstract long bytes();
  }
}
