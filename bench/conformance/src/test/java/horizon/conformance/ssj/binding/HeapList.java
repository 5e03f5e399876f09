package horizon.conformance.ssj.binding;

import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.PriorityQueue;
import umontreal.ssj.simevents.Event;

/** A user's event list on a binary heap. */
final class HeapList extends UserList<PriorityQueue<Event>> {
  HeapList() {
    super(new PriorityQueue<>());
  }

  @Override
  public void add(Event event) {
    events.add(event);
  }

  @Override
  public void addFirst(Event event) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void addBefore(Event event, Event other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void addAfter(Event event, Event other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Event getFirst() {
    return events.peek();
  }

  @Override
  public Event removeFirst() {
    return events.poll();
  }

  @Override
  public Iterator<Event> iterator() {
    return events.iterator();
  }

  @Override
  public ListIterator<Event> listIterator() {
    return List.copyOf(events).listIterator();
  }
}
