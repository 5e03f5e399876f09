package horizon.conformance.desmoj.fast;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.EventNote;
import desmoj.core.simulator.TimeInstant;
import horizon.conformance.differential.Insides;
import horizon.conformance.differential.Transcript;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Makes every operation of DESMO-J's default event list, and changes the notes in it. */
public final class TreeListDriver {
  public static final String QUIRK = "a note before a simultaneous one of higher priority";
  public static final String UNSORTED = "a note before an earlier one";

  private static final int STEPS = 4000;
  private static final Insides LIST = new Insides("desmoj.core.simulator.EventTreeList");
  private static final Insides NOTE = new Insides(EventNote.class.getName());

  private final Transcript transcript;
  private final Object list = LIST.create();
  private final List<Entity> entities;
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final List<EventNote> listed = new ArrayList<>();
  private final int instants;
  private final int largest;
  private final int lowestPriority;
  private final int priorities;
  private final int stepsPerPriority;
  private final int stepsPerOddity;
  private EventNote latest;

  /** The number of the first note that was made after the latest was taken. */
  private int sinceLatest;

  private TreeListDriver(Transcript transcript, Blank model) {
    this.transcript = transcript;
    instants = transcript.oneOf(3, 40, 1_000_000);
    largest = transcript.oneOf(5, 100, 600);
    // With few entities, some notes equal each other.
    entities = Stream.generate(() -> model.newEntity("entity")).limit(largest).toList();
    lowestPriority = transcript.oneOf(0, 0, -1);
    priorities = transcript.oneOf(1, 3, 3);
    stepsPerPriority = transcript.oneOf(1, 200);
    stepsPerOddity = transcript.oneOf(3, 300, Integer.MAX_VALUE);
    latest = new EventNote(null, null, null, null, new TimeInstant(0), 0, null);
  }

  public static void main(String[] arguments) {
    Blank model = new Blank();
    Transcript.play(arguments, transcript -> new TreeListDriver(transcript, model).run());
  }

  private void run() {
    for (int step = 0; step < STEPS; step++) {
      if (!listed.isEmpty() && transcript.oneIn(stepsPerOddity)) {
        doSomethingOdd();
      } else if (listed.isEmpty() || (listed.size() < largest && !transcript.oneIn(3))) {
        ask("insert", enlisted(newNote()));
      } else if (transcript.oneIn(4)) {
        lookOrCancel();
      } else {
        removeFirst();
      }
    }
    for (int left = listed.size(); left >= 0; left--) {
      removeFirst();
    }
  }

  private void lookOrCancel() {
    switch (transcript.random.nextInt(6)) {
      case 0 -> ask("firstNote");
      case 1 -> ask("lastNote");
      case 2 -> ask("nextNote", someNote());
      case 3 -> ask("prevNote", someNote());
      case 4 -> ask("isEmpty");
      default -> {
        EventNote note = someNote();
        ask("remove", note);
        listed.remove(note);
      }
    }
  }

  private void doSomethingOdd() {
    switch (transcript.random.nextInt(7)) {
      case 0 -> ask("insertAsFirst", enlisted(newNote()));
      case 1 -> insertBeside("insertAfter");
      case 2 -> insertBeside("insertBefore");
      case 3 -> ask("insert", enlisted(someNote()));
      case 4 -> transcript.ask("setTime", () -> NOTE.call(someNote(), "setTime", someTime()));
      case 5 -> transcript.ask("setPriority", () -> NOTE.call(someNote(), "setPriority", rank()));
      default -> ask("insert", enlisted(new Postponed(someEntity(), someTime())));
    }
  }

  private void insertBeside(String operation) {
    EventNote where = someNote();
    EventNote note = newNote();
    ask(operation, where, note);
    if (listed.contains(where)) {
      enlisted(note);
    }
  }

  private void removeFirst() {
    if (ask("removeFirst") instanceof EventNote note) {
      if (stepsPerOddity > STEPS && note.compareTo(latest) < 0 && numberOf(note) < sinceLatest) {
        transcript.met(QUIRK);
      } else if (TimeInstant.isBefore(note.getTime(), latest.getTime())) {
        transcript.met(UNSORTED);
      }
      listed.remove(note);
      latest = note;
      sinceLatest = numbers.size();
    }
  }

  private Object ask(String operation, Object... arguments) {
    Object[] answer = new Object[1];
    transcript.ask(
        operation,
        () -> {
          answer[0] = LIST.call(list, operation, arguments);
          return answer[0] instanceof EventNote note ? describe(note) : answer[0];
        });
    transcript.cameFromStandIn(LIST.holdsStandIn(list, "eTreeList"));
    return answer[0];
  }

  private String describe(EventNote note) {
    return numberOf(note)
        + " at "
        + note.getTime().getTimeInEpsilon()
        + ", next "
        + note.getEntity1().isScheduled();
  }

  private int numberOf(EventNote note) {
    numbers.putIfAbsent(note, numbers.size());
    return numbers.get(note);
  }

  private EventNote enlisted(EventNote note) {
    numberOf(note);
    listed.add(note);
    return note;
  }

  private EventNote someNote() {
    return transcript.oneIn(20) ? newNote() : listed.get(transcript.random.nextInt(listed.size()));
  }

  private EventNote newNote() {
    return new EventNote(someEntity(), null, null, null, someTime(), rank(), null);
  }

  private Entity someEntity() {
    return entities.get(transcript.random.nextInt(entities.size()));
  }

  private TimeInstant someTime() {
    return new TimeInstant(
        latest.getTime().getTimeAsDouble() + transcript.random.nextInt(instants));
  }

  private int rank() {
    return transcript.oneIn(stepsPerPriority)
        ? lowestPriority + transcript.random.nextInt(priorities)
        : 0;
  }

  /** A model's own kind of note, which tells another time than it holds. */
  private static final class Postponed extends EventNote {
    Postponed(Entity entity, TimeInstant time) {
      super(entity, null, null, null, time, 0, null);
    }

    @Override
    public TimeInstant getTime() {
      return new TimeInstant(super.getTime().getTimeAsDouble() + 1);
    }
  }
}
