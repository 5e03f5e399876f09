package horizon.engine;

import horizon.engine.declare.Declaration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A class of events: what the model declares about it, and what running it has shown. */
public abstract class EventType {
  private static final int UNMEASURED_NANOS = 1_000_000;

  final Losses losses = new Losses();
  private final AtomicBoolean saidShared = new AtomicBoolean();

  /** Under the guard: whether an event has acted within its duration, which is then ignored. */
  volatile boolean brokeDuration;

  private final Declaration declaration;
  private volatile @Nullable HandlerFacts facts;

  private volatile @Nullable TypeWatch watch;

  // Any lane writes this without synchronization: it only sizes batches.
  private int costNanos = UNMEASURED_NANOS;

  protected EventType(Declaration declaration) {
    this.declaration = declaration;
  }

  /** Reads the handler's code. It is slow, so it is left until the type is to run ahead. */
  protected abstract HandlerFacts inspect();

  /** See {@link Declaration#unitsOf}. A host whose events come with units overrides this. */
  protected int @Nullable [] unitsOf(Object event, int @Nullable [] likely) {
    return declaration.unitsOf(event, likely);
  }

  /** The entity that the host gives the event, declared or not; null if it gives none. */
  protected @Nullable Object hostsUnitOf(Object event) {
    return null;
  }

  protected String nameOf(Object subject) {
    return subject.getClass().getName();
  }

  protected final Declaration declaration() {
    return declaration;
  }

  final HandlerFacts facts() {
    HandlerFacts known = facts;
    if (known == null) {
      known = inspect();
      facts = known;
    }
    return known;
  }

  /** Only while there is a trace. */
  final TypeWatch watch(Host host, Object event) {
    TypeWatch known = watch;
    return known != null ? known : newWatch(host, event);
  }

  private synchronized TypeWatch newWatch(Host host, Object event) {
    TypeWatch known = watch;
    if (known == null) {
      known = new TypeWatch(host, this, event);
      watch = known;
    }
    return known;
  }

  /** True the first time that it is asked. */
  final boolean firstSharing() {
    return !saidShared.getAndSet(true);
  }

  final int costNanos() {
    return costNanos;
  }

  /** Takes in one measured event. The estimate falls fast and rises slowly, to shrug off pauses. */
  final void measured(long nanos) {
    int known = costNanos;
    long sample = Math.max(1, Math.min(nanos, UNMEASURED_NANOS));
    // Small changes are not written: every lane reads this cache line for every event.
    if (sample < known - known / 4) {
      costNanos = (int) ((known + 3 * sample) / 4);
    } else if (sample > known + known / 2) {
      costNanos = known + known / 4 + 1;
    }
  }
}
