package horizon.conformance.ssj.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import umontreal.ssj.simevents.Event;

/** A user's event list that keeps an array sorted, with a tie order of the user's choice. */
class SortedList extends UserList<List<Event>> {
  private final Comparator<Event> order;

  /** A new event goes before those that {@code order}, given it first, calls greater. */
  SortedList(Comparator<Event> order) {
    super(new ArrayList<>());
    this.order = order;
  }

  @Override
  public void add(Event event) {
    int index = events.size();
    while (index > 0 && order.compare(event, events.get(index - 1)) < 0) {
      index--;
    }
    events.add(index, event);
  }

  @Override
  public void addFirst(Event event) {
    events.add(0, event);
  }

  @Override
  public void addBefore(Event event, Event other) {
    events.add(events.indexOf(other), event);
  }

  @Override
  public void addAfter(Event event, Event other) {
    events.add(events.indexOf(other) + 1, event);
  }

  @Override
  public Event getFirst() {
    return events.isEmpty() ? null : events.get(0);
  }

  @Override
  public Event removeFirst() {
    return events.isEmpty() ? null : events.remove(0);
  }

  @Override
  public ListIterator<Event> listIterator() {
    return events.listIterator();
  }
}
