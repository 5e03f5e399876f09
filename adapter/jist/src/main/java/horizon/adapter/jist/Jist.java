package horizon.adapter.jist;

import org.jspecify.annotations.Nullable;

/** The types that JiST's classes are given, so that the adapter need not compile against them. */
public final class Jist {
  private Jist() {}

  /** What the controller knows of the running event. Each name has a getter and a setter. */
  public interface Current {
    long horizonClock();

    void horizonClock(long time);

    @Nullable Object horizonEvent();

    void horizonEvent(@Nullable Object event);

    @Nullable Object horizonCall();

    void horizonCall(@Nullable Object call);

    @Nullable Object horizonCallback();

    void horizonCallback(@Nullable Object callback);

    @Nullable Object horizonCallState();

    void horizonCallState(@Nullable Object frame);

    @Nullable Object horizonCallbackState();

    void horizonCallbackState(@Nullable Object frame);

    @Nullable Object horizonCaller();

    void horizonCaller(@Nullable Object caller);
  }

  /** {@code Controller}. */
  public interface Controller extends Current {
    Scheduler horizonScheduler();

    Object[] horizonEntities();

    @Nullable Object horizonLog();

    void horizonProcess();

    @Nullable Throwable horizonFailure();

    void horizonFailure(@Nullable Throwable failure);

    /** Null outside the event loop. */
    @Nullable JistHost horizonHost();

    void horizonHost(@Nullable JistHost host);
  }

  /** {@code Scheduler}, the event list. */
  public interface Scheduler {
    int horizonSize();

    void horizonInsert(Call event);

    Call horizonRemoveFirst();
  }

  /** {@code Scheduler.Heap}. */
  public interface Heap {
    Call[] horizonItems();
  }

  /** {@code EntityRef}. */
  public interface Reference {
    int horizonIndex();
  }

  /** {@code Event.ContinuationFrame}. */
  public interface Frame {
    @Nullable Object horizonNext();

    void horizonNext(@Nullable Object frame);
  }

  /** {@code JistException}. */
  public interface Failure {
    @Nullable Throwable horizonNested();
  }
}
