package horizon.adapter.desmoj;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** DESMO-J's classes as the adapter sees them. Each is given the interface of its name. */
public final class Desmo {
  private Desmo() {}

  /** An object whose class has methods that can be deferred. */
  public interface Callable {
    /** Runs the body of the deferred method of this number, not a subclass's. */
    void horizonCall(int method, @Nullable Object[] arguments);
  }

  /** {@code NamedObject}. */
  public interface Named extends Callable {
    String horizonName();

    void horizonName(String name);
  }

  /** {@code ModelComponent}. */
  public interface Component extends Named {
    /** Null for a main model that is not connected yet. */
    @Nullable Model horizonOwner();

    /** {@code getModel()}. */
    Model horizonModel();
  }

  /** {@code Model}. */
  public interface Model extends Component {
    @Nullable Experiment horizonExperiment();

    long horizonLink(Entity entity);
  }

  /** {@code Schedulable}. */
  public interface Schedulable extends Component {
    void horizonAdd(Note note);
  }

  /** {@code Entity}. */
  public interface Entity extends Schedulable {
    long horizonNumber();

    void horizonNumber(long number);

    boolean horizonIsProcess();
  }

  /** {@code EventAbstract}. */
  public interface Event extends Schedulable {
    /** The field. */
    int horizonPriority();

    /** {@code getSchedulingPriority()}. */
    int horizonAskPriority();
  }

  /** {@code Distribution} and {@code Queue}, of which a unit may have its own. */
  public interface Ownable {}

  /** {@code Experiment}. */
  public interface Experiment extends Named {
    Scheduler horizonScheduler();

    Catalog horizonCatalog();

    int horizonStatus();

    void horizonStatus(int status);

    @Nullable Object horizonInterruption();

    List<?> horizonStopConditions();

    long horizonDelay();

    Object horizonStrands();

    boolean horizonTraces();

    boolean horizonDebugs();

    TimeUnit horizonEpsilon();

    TimeUnit horizonReferenceUnit();
  }

  /** {@code Scheduler}. */
  public interface Scheduler {
    NoteList horizonList();

    Clock horizonClock();

    double horizonSpeed();

    /** {@code processNextEventNote()}. */
    boolean horizonProcessNext();

    /** The run under way; null if there is none, or it is left to DESMO-J. */
    @Nullable DesmojHost horizonHost();

    void horizonHost(@Nullable DesmojHost host);

    /** Whether any of its events or processes has been given a scheduling priority. */
    boolean horizonHasPriorities();

    void horizonHasPriorities(boolean has);
  }

  /** {@code ModelCondition}. */
  public interface Condition {
    boolean horizonCheck();
  }

  /** {@code SimClock}. */
  public interface Clock {
    Instant horizonNow();
  }

  /** {@code TimeInstant}. */
  public interface Instant {
    long horizonEpsilons();
  }

  /** {@code NameCatalog}. */
  public interface Catalog {
    String horizonRegister(@Nullable String name);
  }

  /** {@code EventTreeList}. */
  public interface TreeList {
    List<Note> horizonNotes();
  }

  /** {@code SortedMapEventList}. */
  public interface MapList {
    Map<Note, Link> horizonChains();
  }

  /** A link of its chains of simultaneous notes. */
  public interface Link {
    Note horizonNote();

    @Nullable Link horizonNext();
  }
}
