package horizon.adapter.desmoj.fast;

import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * The {@code LinkedList} that {@code getEntities} returns. Most callers only go through it, so it
 * reads an {@link EntityTable}'s listing until anything else is asked. {@link LazyLists} makes the
 * subclass whose other methods first call {@link #fill}.
 */
@SuppressWarnings({"JdkObsolete", "serial"})
abstract class LazyList extends LinkedList<Object> {
  /** Null unless these are its elements, and it has no nodes yet. */
  private transient Object @Nullable [] members;

  abstract LazyList another();

  final void fill() {
    Object[] elements = members;
    if (elements != null) {
      members = null;
      int unchanged = modCount;
      super.addAll(Arrays.asList(elements));
      modCount = unchanged;
    }
  }

  @Override
  public final boolean addAll(Collection<?> more) {
    if (more instanceof EntityTable.Listing listing && isEmpty()) {
      members = listing.members;
      return !listing.isEmpty();
    }
    fill();
    return super.addAll(more);
  }

  @Override
  public final int size() {
    return members == null ? super.size() : members.length;
  }

  @Override
  public final Object get(int index) {
    if (members != null && index >= 0 && index < members.length) {
      return members[index];
    }
    fill();
    return super.get(index);
  }

  @Override
  public final Iterator<Object> iterator() {
    return members == null ? super.iterator() : new Reader();
  }

  /** Goes on with the list's own iterator once that has nodes. */
  private final class Reader implements Iterator<Object> {
    private final int unchanged = modCount;
    private int index;
    private @Nullable ListIterator<Object> onNodes;

    @Override
    public boolean hasNext() {
      return onNodes == null ? index < size() : onNodes.hasNext();
    }

    @Override
    public Object next() {
      return members != null && index < members.length ? members[index++] : onNodes().next();
    }

    @Override
    public void remove() {
      onNodes().remove();
    }

    private ListIterator<Object> onNodes() {
      if (onNodes == null) {
        if (modCount != unchanged) {
          throw new ConcurrentModificationException();
        }
        onNodes = listIterator(Math.max(0, index - 1));
        if (index > 0) {
          onNodes.next();
        }
      }
      return onNodes;
    }
  }
}
