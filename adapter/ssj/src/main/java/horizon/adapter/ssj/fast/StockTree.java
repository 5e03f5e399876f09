package horizon.adapter.ssj.fast;

import horizon.adapter.ssj.SsjEvent;
import org.jspecify.annotations.Nullable;

/** What SSJ's {@code SplayTree} is given. Its events are in its own nodes or in the arrays. */
public interface StockTree {
  /** What its nodes are given. */
  interface Entry {
    SsjEvent horizonEvent();

    @Nullable Entry horizonLeft();

    void horizonLeft(Entry child);

    @Nullable Entry horizonRight();

    void horizonRight(Entry child);
  }

  @Nullable ArrayTree horizonArrays();

  void horizonArrays(@Nullable ArrayTree arrays);

  /** The additions until it is asked again where its events are better off. */
  int horizonPatience();

  void horizonPatience(int additions);

  @Nullable Entry horizonRoot();

  void horizonRoot(@Nullable Entry root);

  /** What its iterators notice a change by. */
  int horizonChanges();

  void horizonChanges(int count);

  Entry horizonNewEntry(SsjEvent event, @Nullable Entry parent);
}
