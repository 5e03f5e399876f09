package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.EventNote;
import desmoj.core.simulator.EventTreeList;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.RandomizingEventTreeList;
import desmoj.core.simulator.Scheduler;
import desmoj.core.simulator.SortedMapEventList;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** DESMO-J's event lists. They have no public methods, so this reads their fields. */
public enum ListChoice {
  TREE,
  /** Corrupts its keys when a note is moved to an instant. */
  SORTED_MAP,
  /** Throws when it is emptied, and loses the link between a moved note and its event. */
  RANDOMIZING;

  /** Gives the experiment this list, with a tie order that repeats. */
  public void install(Experiment experiment, long seed) {
    if (this == SORTED_MAP) {
      experiment.setEventList(SortedMapEventList.class);
    } else if (this == RANDOMIZING) {
      experiment.setEventList(RandomizingEventTreeList.class);
      Object ties = read(RandomizingEventTreeList.class, "_positionGenerator", of(experiment));
      ((Random) ties).setSeed(seed);
    }
  }

  /** The pending notes in the list's order. Not for a declared event, since it is no API. */
  List<EventNote> notes(Experiment experiment) {
    List<EventNote> notes = new ArrayList<>();
    if (this == SORTED_MAP) {
      Map<?, ?> instants = (Map<?, ?>) read(SortedMapEventList.class, "queue", of(experiment));
      for (Object first : instants.values()) {
        for (Object link = first; link != null; link = read(link.getClass(), "next", link)) {
          notes.add((EventNote) read(link.getClass(), "note", link));
        }
      }
    } else {
      for (Object note : (List<?>) read(EventTreeList.class, "eTreeList", of(experiment))) {
        notes.add((EventNote) note);
      }
    }
    return notes;
  }

  private static Object of(Experiment experiment) {
    return read(Scheduler.class, "evList", experiment.getScheduler());
  }

  private static Object read(Class<?> type, String name, Object owner) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
