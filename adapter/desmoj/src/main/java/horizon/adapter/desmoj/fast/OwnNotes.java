package horizon.adapter.desmoj.fast;

import java.util.LinkedList;
import java.util.List;

/** The list of its notes that each event and entity has. */
public final class OwnNotes {
  private OwnNotes() {}

  /** Whether DESMO-J's sorting of it, after every addition, could do anything but copy it. */
  @SuppressWarnings("JdkObsolete")
  public static boolean needsSorting(List<?> notes) {
    return notes.getClass() != LinkedList.class || notes.size() > 1;
  }
}
