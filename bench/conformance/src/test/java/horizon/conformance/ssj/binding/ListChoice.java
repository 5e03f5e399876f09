package horizon.conformance.ssj.binding;

import horizon.conformance.property.Dice;
import horizon.conformance.property.Feature;
import java.util.Comparator;
import java.util.ListIterator;
import java.util.Set;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.BinaryTree;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.EventList;
import umontreal.ssj.simevents.eventlist.Henriksen;
import umontreal.ssj.simevents.eventlist.RedblackTree;
import umontreal.ssj.simevents.eventlist.SplayTree;

/** SSJ's five event lists, and some that a user might write. */
public enum ListChoice {
  SPLAY_TREE,
  BINARY_TREE,
  DOUBLY_LINKED,
  HENRIKSEN,
  REDBLACK_TREE,
  /** Of equal events, the last one scheduled runs first. */
  LAST_IN_FIRST_OUT,
  IGNORING_PRIORITIES,
  /** Iterates in no useful order, and ties depend on every earlier insertion and removal. */
  HEAP,
  NOT_ITERABLE;

  public EventList create() {
    return switch (this) {
      case SPLAY_TREE -> new SplayTree();
      case BINARY_TREE -> new BinaryTree();
      case DOUBLY_LINKED -> new DoublyLinked();
      case HENRIKSEN -> new Henriksen();
      case REDBLACK_TREE -> new RedblackTree();
      case LAST_IN_FIRST_OUT -> new SortedList((added, old) -> added.compareTo(old) > 0 ? 1 : -1);
      case IGNORING_PRIORITIES -> new SortedList(Comparator.comparingDouble(Event::time));
      case HEAP -> new HeapList();
      case NOT_ITERABLE ->
          new SortedList(Comparator.naturalOrder()) {
            @Override
            public ListIterator<Event> listIterator() {
              throw new UnsupportedOperationException();
            }
          };
    };
  }

  /** What the list cannot do even under the stock scheduler. */
  Set<Feature> unsupported(Dice dice) {
    return switch (this) {
      case HEAP -> Set.of(Feature.SCHEDULE_NEXT, Feature.RELATIVE_PLACEMENT);
      // Removing one of several simultaneous events of mixed priorities corrupts its index.
      case HENRIKSEN ->
          dice.chance(0.5)
              ? Set.of(Feature.CANCEL, Feature.RESCHEDULE)
              : Set.of(Feature.PRIORITY, Feature.SCHEDULE_NEXT);
      default -> Set.of();
    };
  }
}
