package horizon.adapter.jist;

import horizon.bytecode.Obstacle;
import horizon.engine.EventType;
import horizon.engine.Host;
import horizon.engine.Lane;
import horizon.engine.Lanes;
import horizon.engine.Run;
import horizon.engine.Tuner;
import horizon.engine.jit.Contended;
import horizon.engine.jit.DontInline;
import horizon.engine.report.RunStoppedError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One run of JiST's controller. */
public final class JistHost implements Host {
  /** What the home thread writes for each event, apart from what the workers read. */
  @Contended
  private static final class Progress {
    long taken;
  }

  final Jist.Controller controller;
  final Jist.Scheduler scheduler;
  final Run run;

  /** Makes a reference to an entity, or its proxy, the same unit as the entity. */
  final UnaryOperator<Object> asEntity =
      new UnaryOperator<>() {
        @Override
        public Object apply(Object unit) {
          InvocationHandler handler =
              unit instanceof Proxy ? Proxy.getInvocationHandler(unit) : null;
          Object entity =
              (handler != null ? handler : unit) instanceof Jist.Reference reference
                  ? entityOf(reference)
                  : null;
          return entity != null ? entity : unit;
        }
      };

  private final Settings settings;
  private final HeapFront front = new HeapFront();
  private final Progress progress = new Progress();

  JistHost(Jist.Controller controller, Tuner tuner) {
    this.controller = controller;
    scheduler = controller.horizonScheduler();
    settings = new Settings(controller.getClass());
    run = new Run(LoopHooks.setup(), this, tuner);
  }

  /** The events that the engine has taken off the list, which JiST's loop has not counted. */
  long taken() {
    return progress.taken;
  }

  @Override
  public String name() {
    return "jist";
  }

  @Override
  public String ownPackage() {
    return "jist.runtime.";
  }

  @Override
  public @Nullable String whyInOrder() {
    if (!(scheduler instanceof Jist.Heap)) {
      return "the event list " + scheduler.getClass().getName() + " is not one that Horizon knows";
    }
    String setting = settings.whyInOrder();
    return setting != null ? setting : Obstacle.reason();
  }

  @Override
  public boolean canBeGuarded(Object event) {
    return typeOf(event) instanceof JistEventType type && type.isFollowed;
  }

  @Override
  @DontInline
  public @Nullable Object next() {
    if (scheduler.horizonSize() == 0) {
      return null;
    }
    Call event = scheduler.horizonRemoveFirst();
    controller.horizonEvent(event);
    controller.horizonClock(event.horizonTime());
    progress.taken++;
    return event;
  }

  /** Only an event of its own ends a run. */
  @Override
  public @Nullable Object nextDespiteStop() {
    return next();
  }

  @Override
  public long now() {
    return controller.horizonClock();
  }

  @Override
  public void prefetch(Object event) {
    ((Call) event).touched = 0;
  }

  @Override
  @DontInline
  public void handle(Object event) {
    controller.horizonProcess();
  }

  @Override
  public void openView(Lane lane, Object event) {
    // The view is made on first use, which may be while the event is asked for its duration.
  }

  /** The event may have slept on by the time that it retires. */
  @Override
  public Runnable inPresentView(Lane lane, Runnable work) {
    CallView view = CallView.of(lane);
    long then = view.clock;
    String event = lane.task().name();
    return new Runnable() {
      @Override
      public void run() {
        Lane retiring = Objects.requireNonNull(Lanes.current());
        CallView later = CallView.of(retiring);
        long resumed = later.clock;
        later.clock = then;
        work.run();
        if (later.clock != then) {
          throw RunStoppedError.announce(
              event + " sleeps in work that it hands to retirement. Sleep in the handler itself.");
        }
        later.clock = resumed;
      }
    };
  }

  @Override
  @DontInline
  public boolean lookAhead(Lookahead lookahead) {
    front.offer((Jist.Heap) scheduler, scheduler.horizonSize(), lookahead);
    return true;
  }

  /** The heap compares times alone, so every insert and removal may reorder the ties. */
  @Override
  public boolean ordersTies() {
    return false;
  }

  @Override
  public boolean newEventsFollow(long rank) {
    return false;
  }

  /**
   * The entity; for {@code runAt}, the {@code Runnable}. An event with neither stands for itself.
   */
  @Override
  public Object subjectOf(Object event) {
    Call call = (Call) event;
    Method method = call.horizonMethod();
    Jist.Reference reference = call.horizonReference();
    Object subject = null;
    if (method != null && JistEventType.runsRunnable(method)) {
      @Nullable Object[] arguments = call.horizonArguments();
      subject = arguments != null && arguments.length == 1 ? arguments[0] : null;
    } else if (reference != null) {
      subject = entityOf(reference);
    }
    return subject != null ? subject : event;
  }

  private @Nullable Object entityOf(Jist.Reference reference) {
    Object[] entities = controller.horizonEntities();
    int index = reference.horizonIndex();
    return index >= 0 && index < entities.length ? entities[index] : null;
  }

  @Override
  public boolean typesByClass() {
    return false;
  }

  @Override
  public EventType typeOf(Object event) {
    return JistEventType.of(subjectOf(event).getClass(), ((Call) event).horizonMethod());
  }

  @Override
  public long after(long start, double span) {
    long end = start + (long) span;
    return end < start ? Long.MAX_VALUE - 1 : Math.min(end, Long.MAX_VALUE - 1);
  }

  @Override
  public double modelTime(long time) {
    return (double) time;
  }

  @Override
  public double modelSpan(long from, long to) {
    return (double) (to - from);
  }
}
