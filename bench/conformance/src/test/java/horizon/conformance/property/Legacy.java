package horizon.conformance.property;

import java.io.FileWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/** Makes a generated model a legacy one: few declarations, wrong durations, and shared state. */
final class Legacy implements Sharing {
  /** The system property that makes a batch's models legacy ones. */
  static final String PROPERTY = "conformance.legacy";

  private static final ThreadLocal<long[]> LOCAL = ThreadLocal.withInitial(() -> new long[1]);

  private final double undeclared;
  private final double hasty;
  private final List<Hazard> hazards = new ArrayList<>();
  private final double early;
  private final double late;
  private final Cell[] cells;
  private final SharedFields fields;
  private final SharedSums sums = new SharedSums();
  private final SharedObjects objects;
  private final DoubleBuffer wrapped;
  private final ReentrantLock lock = new ReentrantLock();
  private final Writer file;

  Legacy(Dice dice, Cell[] cells) {
    this.cells = cells;
    fields = new SharedFields(cells.length);
    objects = new SharedObjects(dice);
    wrapped = DoubleBuffer.wrap(fields.window);
    undeclared = dice.pick(List.of(0.0, 0.5, 1.0, 1.0));
    hasty = dice.pick(List.of(0.0, 0.0, 0.02));
    early = dice.pick(List.of(0.0, 0.02, 0.3));
    late = dice.pick(List.of(0.03, 0.2, 1.0));
    for (int left = dice.pick(List.of(1, 1, 2, 4, 30)); left > 0; left--) {
      hazards.add(dice.pick(List.of(Hazard.values())));
    }
    try {
      file = new FileWriter("legacy.txt", StandardCharsets.UTF_8, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its initializer depends on which event is the first to use it. */
  private static final class Late {
    static final long FIRST = SharedFields.everyModel++;

    static {
      System.out.println("initialized at " + FIRST);
    }
  }

  @Override
  public void beforeComputing(Cell cell) {
    sums.add(cell.dice);
    if (cell.dice.chance(early)) {
      play(cell.dice.pick(hazards), cell);
    }
  }

  @Override
  public void afterComputing(Cell cell) {
    if (cell.dice.chance(late)) {
      play(cell.dice.pick(hazards), cell);
    }
  }

  private void play(Hazard hazard, Cell cell) {
    Dice dice = cell.dice;
    switch (hazard) {
      case COUNTER -> fields.count(dice);
      case SUMS -> sums.use(dice);
      case STATIC_FIELD ->
          dice.absorb(SharedFields.everyModel++ + (dice.chance(0.02) ? Late.FIRST : 0));
      case RARELY_WRITTEN -> fields.useSetting(dice);
      case NEIGHBOUR -> cells[dice.below(cells.length)].dice.absorb(dice.next());
      case OWN_ELEMENT -> fields.useOwnElement(cell.index, dice);
      case BULK_ARRAY -> fields.useWindow(dice);
      case LONG_ARRAY -> fields.useHistogram(dice);
      case MATRIX -> fields.useMatrix(dice);
      case CHAIN -> fields.useChain(dice);
      case CLONE -> fields.useCopy(dice);
      case LIST -> objects.useList(dice);
      case MAP -> objects.useMap(dice);
      case SORTED -> objects.useSorted(dice);
      case STORED_ITERATOR -> objects.useCursor(dice);
      case NESTED -> objects.useNested(dice);
      case SUBCLASS -> objects.useSubclass(dice);
      case RANDOM -> objects.draw(dice);
      case TEXT -> objects.write(dice);
      case ATOMIC -> objects.useAtomics(dice);
      case METHOD_REFERENCE -> objects.useReferences(dice);
      case SWALLOWED -> fields.swallowEverything(dice);
      case MONITOR -> useMonitors(dice);
      default -> playRarely(hazard, dice);
    }
  }

  private void useMonitors(Dice dice) {
    if (dice.chance(0.5)) {
      // Through an interface, so that the monitor is taken before any hook.
      java.util.function.LongSupplier next = fields::next;
      dice.absorb(next.getAsLong());
      return;
    }
    synchronized (objects) {
      dice.absorb(fields.next());
      objects.write(dice);
    }
  }

  /**
   * Each of these has all later events undone, so mostly it is the tracked way to the same state.
   */
  private void playRarely(Hazard hazard, Dice dice) {
    if (!dice.chance(0.1)) {
      fields.count(dice);
      fields.useWindow(dice);
      return;
    }
    try {
      switch (hazard) {
        case WRAPPED_ARRAY -> wrapped.put(0, wrapped.get(dice.below(8)) + 1);
        case REFLECTION ->
            dice.absorb(SharedFields.class.getDeclaredField("counter").getLong(fields));
        case STREAM -> objects.useStream(dice);
        case THREAD_LOCAL -> dice.absorb(LOCAL.get()[0]++);
        case LOCK -> countLocked(dice);
        default -> file.write(fields.counter + "\n");
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void countLocked(Dice dice) {
    lock.lock();
    try {
      fields.count(dice);
    } finally {
      lock.unlock();
    }
  }

  /** Closes the file, and describes all the shared state. */
  @Override
  public boolean isUndeclared(Dice dice) {
    return dice.chance(undeclared);
  }

  @Override
  public boolean isHasty(Dice dice) {
    return dice.chance(hasty);
  }

  @Override
  public String finish() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return hazards + " " + fields + " " + sums + " " + objects;
  }
}
