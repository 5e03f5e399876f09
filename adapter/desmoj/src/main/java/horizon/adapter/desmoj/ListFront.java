package horizon.adapter.desmoj;

import horizon.engine.Host;
import java.util.Map;
import java.util.Set;

/**
 * Reads DESMO-J's three event lists from the front. Their own {@code nextNote} searches from the
 * start.
 */
final class ListFront {
  static final String MAP_LIST = DesmojRules.SIMULATOR + "SortedMapEventList";
  private static final Set<String> KNOWN =
      Set.of(
          DesmojRules.SIMULATOR + "EventTreeList",
          DesmojRules.SIMULATOR + "RandomizingEventTreeList",
          MAP_LIST);

  private ListFront() {}

  static boolean canRead(NoteList list) {
    return KNOWN.contains(list.getClass().getName())
        && (list instanceof Desmo.TreeList || list instanceof Desmo.MapList);
  }

  /** See {@link Host#lookAhead}. Priorities are no ranks, since the lists do not keep to them. */
  static boolean offer(NoteList list, Host.Lookahead lookahead) {
    if (!canRead(list)) {
      return false;
    }
    if (list instanceof Desmo.MapList map) {
      return offerChains(map, lookahead);
    }
    for (Note note : ((Desmo.TreeList) list).horizonNotes()) {
      if (!lookahead.offer(note, note.start(), 0)) {
        break;
      }
    }
    return true;
  }

  private static boolean offerChains(Desmo.MapList map, Host.Lookahead lookahead) {
    for (Map.Entry<Note, Desmo.Link> chain : map.horizonChains().entrySet()) {
      for (Desmo.Link link = chain.getValue(); link != null; link = link.horizonNext()) {
        long start = link.horizonNote().start();
        // Rescheduling a chain's first note changes the key of the rest, and leaves the map
        // unsorted.
        if (start != chain.getKey().start()) {
          return false;
        }
        if (!lookahead.offer(link.horizonNote(), start, 0)) {
          return true;
        }
      }
    }
    return true;
  }
}
