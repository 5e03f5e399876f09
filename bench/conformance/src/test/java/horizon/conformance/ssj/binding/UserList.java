package horizon.conformance.ssj.binding;

import java.util.Collection;
import java.util.Iterator;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.EventList;

/** The part of a user's event list that any collection can do. */
abstract class UserList<C extends Collection<Event>> implements EventList {
  final C events;

  UserList(C events) {
    this.events = events;
  }

  @Override
  public boolean isEmpty() {
    return events.isEmpty();
  }

  @Override
  public void clear() {
    events.clear();
  }

  @Override
  public boolean remove(Event event) {
    return events.remove(event);
  }

  @Override
  public Iterator<Event> iterator() {
    return listIterator();
  }

  @Override
  public Event getFirstOfClass(String name) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <E extends Event> E getFirstOfClass(Class<E> type) {
    throw new UnsupportedOperationException();
  }
}
