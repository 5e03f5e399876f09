package horizon.engine.predict;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Arrival Pattern heuristic: the pending event is in order if its type is the one that usually
 * follows the type that last started on its unit. It looks at neither times nor other units.
 */
public final class ArrivalPattern implements Heuristic {
  /** Further types count as never following. */
  private static final int MAX_FOLLOWERS = 32;

  private final KnowledgeTable<Frequencies> followers;

  // By unit. Patterns are learned in the true order, and applied to the order of starting.
  private @Nullable Kind[] lastRetired = new Kind[0];
  private @Nullable Kind[] lastStarted = new Kind[0];

  public ArrivalPattern(Kinds kinds) {
    followers =
        new KnowledgeTable<>(kinds) {
          @Override
          Frequencies create(boolean pool) {
            return new Frequencies(MAX_FOLLOWERS);
          }
        };
  }

  @Override
  public void learn(Kind retired, Events successors) {
    int unit = makeRoom(retired);
    Kind previous = lastRetired[unit];
    if (previous != null) {
      Frequencies pool = followers.poolToTeach(previous);
      if (pool != null) {
        count(pool, retired.type());
      }
      count(followers.of(previous), retired.type());
    }
    lastRetired[unit] = retired;
  }

  /** Hears that events have retired unlearned, so that the next does not follow the last. */
  public void skipped() {
    Arrays.fill(lastRetired, null);
  }

  private static void count(Frequencies types, int type) {
    int slot = types.find(type);
    if (slot < 0) {
      slot = types.open(type, true);
    }
    if (slot >= 0) {
      types.count(slot);
    }
    types.endTrial();
  }

  @Override
  public void started(Kind event) {
    int unit = makeRoom(event);
    lastStarted[unit] = event;
  }

  @Override
  public boolean admits(Kind pending, Events unfinished, double threshold) {
    return chance(pending) < threshold;
  }

  /** The chance that some other type comes next. */
  double chance(Kind pending) {
    int unit = makeRoom(pending);
    Kind last = lastStarted[unit] != null ? lastStarted[unit] : lastRetired[unit];
    Frequencies types = last == null ? null : followers.trusted(last);
    if (types == null) {
      return 1;
    }
    int slot = types.find(pending.type());
    return slot < 0 ? 1 : 1 - types.perTrial(slot);
  }

  private int makeRoom(Kind kind) {
    int unit = kind.unit();
    if (unit >= lastRetired.length) {
      lastRetired = Arrays.copyOf(lastRetired, 2 * unit + 1);
      lastStarted = Arrays.copyOf(lastStarted, 2 * unit + 1);
    }
    return unit;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    followers.write(out);
  }

  @Override
  public void read(DataInput in) throws IOException {
    followers.read(in);
  }
}
