package horizon.guard.track;

import horizon.engine.Lane;
import horizon.engine.Observation;
import horizon.engine.Referee;
import horizon.engine.Speculation;
import horizon.engine.Task;
import horizon.engine.jit.DontInline;
import horizon.engine.trace.TraceFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Wins one task's claims, by the rules in this package's description. */
final class Claims {
  /** A place this hot makes an event wait for its turn, which costs less than being undone. */
  static final int HOT = 8;

  private static final int HEAT_OF_A_CONFLICT = 4;

  /** A hot place stays so while tasks this close together use it. */
  private static final int NEIGHBOURS = 16;

  /** Reads with no write between, after which a place is read-only. Doubled by each mistake. */
  private static final int READS_TO_TRUST = 16;

  /** Until there have been this many mistakes, one thread's reads count too. */
  private static final int DEMOTIONS_TO_DOUBT = 256;

  /** No word has this value, since a read-only place is never unsure of several readers as well. */
  private static final long AGAIN = -1;

  private final Places places;
  private final Tracker tracker;
  private final Referee referee;
  private final Lane lane;
  private final Task task;
  private final Log log;

  // The claim that is being sought.
  private int place;
  private boolean writes;
  private @Nullable Object target;
  private int key;
  private @Nullable Task source;
  private boolean waitedForDraws;
  private boolean sawOthers;

  /** The older, running tasks that it passes because they have released the place. */
  private @Nullable List<Task> lenders;

  Claims(Places places, Tracker tracker, Lane lane, Task task, Log log) {
    this.places = places;
    this.tracker = tracker;
    this.referee = lane.referee();
    this.lane = lane;
    this.task = task;
    this.log = log;
  }

  /** Returns the entry of the claim, once won; null if none is needed. */
  @DontInline
  Log.@Nullable Entry win(Object wanted, int wantedKey, int wantedPlace, boolean write) {
    if (!write && (places.words.get(wantedPlace) & Places.READ_ONLY) != 0) {
      return null;
    }
    Log.Entry entry = tracker.entries.find(log, wanted, wantedKey, wantedPlace);
    int use = write ? Log.WRITTEN : Log.READ;
    if (entry != null && entry.won >= use) {
      return entry;
    }
    target = wanted;
    key = wantedKey;
    place = wantedPlace;
    writes = write;
    waitedForDraws = false;
    if (entry != null && entry.released) {
      entry.released = false;
    }
    while (true) {
      referee.check(task);
      long word = places.words.get(place);
      if ((word & Places.READ_ONLY) != 0) {
        if (write) {
          tracker.exclude();
          places.demotions++;
          places.words.set(place, Places.demoted(places.words.get(place)));
        }
        return null;
      }
      long next = propose(word);
      if (next == AGAIN) {
        continue;
      }
      if (entry == null) {
        entry = log.add(wanted, wantedKey, place);
        tracker.entries.add(entry);
      }
      entry.writes |= write;
      entry.shared |= sawOthers;
      if (places.words.compareAndSet(place, word, next)) {
        // Whoever dooms the writer looks at this task's log afterwards, so one of the two sees it.
        if (((source != null && source.isDoomed()) || (lenders != null && isReclaimed(lenders)))
            && lane.isAhead()) {
          referee.giveUp(task);
        }
        if (entry.won == Log.UNUSED && tracker.draws.depth > 0 && Places.heat(word) >= HOT) {
          tracker.draws.hold(entry);
        }
        entry.won = use;
        Observation seen = task.observation();
        if (seen != null) {
          Evidence.claimed(seen, tracker, word, wanted, wantedKey, write);
        }
        return entry;
      }
    }
  }

  /** The place's word with this claim in it, or {@link #AGAIN} after waiting for something. */
  @DontInline
  private long propose(long word) {
    if (Places.heat(word) >= HOT && lane.isAhead() && Places.writer(word) != task.id()) {
      if (tracker.draws.depth == 0 || (word & Places.DRAWN) == 0) {
        Evidence.needsTurn(
            tracker, TraceFormat.CONFLICT, Objects.requireNonNull(target), key, writes);
        lane.awaitTurn();
        return AGAIN;
      }
      if (!waitedForDraws) {
        waitedForDraws = true;
        awaitOlderDraws();
        return AGAIN;
      }
    }
    source = null;
    lenders = null;
    Task lastWriter = other(Places.writer(word));
    Task reader = other(Places.reader(word));
    // Once the youngest reader has retired, so have the others.
    boolean several =
        (word & Places.SEVERAL) != 0 && (reader != null || Places.reader(word) == task.id());
    boolean unsure = (word & Places.UNSURE) != 0;
    sawOthers = lastWriter != null || reader != null || several || unsure;
    // A task that the word names may only seem to be in the way. Its log tells.
    boolean unclear =
        unsure || isInTheWay(lastWriter) || (writes && (several || isInTheWay(reader)));
    long next = unclear ? fromLogs(word) : fromWord(word, lastWriter, reader);
    if (next == AGAIN || !writes) {
      return next;
    }
    int heat = Places.heat(word);
    int writer = Places.writer(word);
    if (heat > 0 && writer != task.id()) {
      heat += isNeighbour(writer) ? (heat >= HOT ? 1 : 0) : -1;
    }
    next = tracker.draws.depth > 0 ? next | Places.DRAWN : next & ~Places.DRAWN;
    int reads = (next & Places.UNSURE) != 0 ? Places.reads(next) : 0;
    return Places.withHeat(
        Places.withReads(Places.withWriter(next & ~Places.SEVERAL, task.id()), reads), heat);
  }

  @DontInline
  private void awaitOlderDraws() {
    for (Task other : referee.speculation.live()) {
      if (other.isOlderThan(task)) {
        awaitRelease(other);
      }
    }
  }

  @DontInline
  private void awaitRelease(Task older) {
    int wanted = place;
    referee.awaitEnd(
        lane,
        task,
        older,
        new BooleanSupplier() {
          @Override
          public boolean getAsBoolean() {
            return hasReleased(older, wanted);
          }
        });
  }

  private static boolean hasReleased(Task other, int place) {
    return other.footprint() instanceof Log theirs && theirs.hasReleased(place);
  }

  private boolean isReclaimed(List<Task> passed) {
    for (Task lender : passed) {
      if (!hasReleased(lender, place) && !lender.isDone()) {
        return true;
      }
    }
    return false;
  }

  private boolean isInTheWay(@Nullable Task other) {
    return other != null && !(other.isDone() && other.isOlderThan(task));
  }

  /** For a word whose tasks are all older and finished, or only read. */
  private long fromWord(long word, @Nullable Task writer, @Nullable Task reader) {
    if (writer != null && writer.isDoomed()) {
      referee.awaitUndo(lane, task);
      return AGAIN;
    }
    source = writer;
    if (writes) {
      return word;
    }
    long next = word;
    if (reader == null) {
      next =
          Places.withReader(
              Places.reader(word) == task.id() ? next : next & ~Places.SEVERAL, task.id());
    } else if (reader.isOlderThan(task)) {
      next = Places.withReader(reader.isDone() ? next : next | Places.SEVERAL, task.id());
    } else {
      next |= Places.SEVERAL;
    }
    boolean contended = reader != null && (reader.ranBeside(task) || !reader.isOlderThan(task));
    if (contended || (Places.writer(word) == 0 && places.demotions < DEMOTIONS_TO_DOUBT)) {
      int reads = Places.reads(word) + 1;
      next = Places.withReads(next, reads);
      if (writer == null
          && Places.writer(word) != task.id()
          && reads >= READS_TO_TRUST << Places.level(word)) {
        next |= Places.READ_ONLY;
      }
    }
    return writer == null && Places.heat(word) > 0 && !isNeighbour(Places.writer(word))
        ? Places.withHeat(next, Places.heat(word) - 1)
        : next;
  }

  private boolean isNeighbour(int id) {
    return ((task.id() - id) & Speculation.ID_MASK) <= NEIGHBOURS;
  }

  /** Works the word out anew from what each live task has logged. */
  @DontInline
  private long fromLogs(long word) {
    Task writer = null;
    Task reader = task;
    boolean several = false;
    boolean unsure = false;
    for (Task other : referee.speculation.live()) {
      if (other == task
          || !(other.footprint() instanceof Log theirs)
          || theirs.useOf(place, null, 0) == Log.UNUSED) {
        continue;
      }
      int use = theirs.useOf(place, target, key);

      if (use == Log.WRITTEN || (use == Log.READ && writes)) {
        if (!isOutOfTheWay(other)) {
          return AGAIN;
        }
        writer =
            use == Log.WRITTEN && (writer == null || writer.isOlderThan(other)) ? other : writer;
      } else if (use == Log.READ) {
        several = true;
        reader = reader.isOlderThan(other) ? other : reader;
      }
      unsure |= other.isDoomed() || theirs.hasOtherAt(place, target, key);
    }
    source = writer;
    int writerId =
        log.useOf(place, null, 0) == Log.WRITTEN
            ? task.id()
            : writer != null ? writer.id() : staleId();
    long next =
        Places.withReader(
            Places.withWriter(word & ~(Places.UNSURE | Places.SEVERAL), writerId), reader.id());
    // One word cannot speak for two things, nor name a reader who is about to vanish.
    next |= (several ? Places.SEVERAL : 0) | (unsure ? Places.UNSURE : 0);
    // The count changes so that a task which has read the logs before this claim must try again.
    return Places.withReads(next, Places.reads(word) + 1);
  }

  /** An id that no live task has, and that is not the zero of a place that was never written. */
  private int staleId() {
    return Math.max(1, (task.id() + Speculation.ID_MASK / 2) & Speculation.ID_MASK);
  }

  private @Nullable Task other(int id) {
    return id == task.id() ? null : referee.speculation.live(id, task);
  }

  /**
   * Whether another task's conflicting claim is no obstacle. If it is, it waits and returns false.
   */
  @DontInline
  private boolean isOutOfTheWay(Task other) {
    boolean done = other.isDone();
    if (other.isDoomed()) {
      referee.awaitUndo(lane, task);
    } else if (!other.isOlderThan(task)) {
      defeat(other);
    } else if (done) {
      return true;
    } else if (hasReleased(other, place)) {
      lenders = lenders != null ? lenders : new ArrayList<>();
      lenders.add(other);
      return true;
    } else {
      if (tracker.draws.depth > 0) {
        places.warm(place, HEAT_OF_A_CONFLICT);
      }
      awaitRelease(other);
    }
    return false;
  }

  @DontInline
  private void defeat(Task younger) {
    String what =
        lane.doesSharedWork() ? null : tracker.describe(Objects.requireNonNull(target), key);
    if (what != null) {
      Referee.sayShared(task, younger, what);
    }
    places.warm(place, HEAT_OF_A_CONFLICT);
    referee.defeat(younger);
    referee.awaitUndo(lane, task);
  }
}
