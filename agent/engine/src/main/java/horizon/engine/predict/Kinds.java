package horizon.engine.predict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The kinds of events that have been seen. There is one object for each. */
public final class Kinds {
  private final List<Kind> byIndex = new ArrayList<>();
  private final Map<Long, Kind> byTypeAndUnit = new HashMap<>();

  public Kind of(int type, int unit) {
    // Long.hashCode folds the halves together, which would make small pairs collide.
    long key = ((long) type << 32 | unit) * 0x9E3779B97F4A7C15L;
    Kind kind = byTypeAndUnit.get(key);
    if (kind == null) {
      kind = new Kind(byIndex.size(), type, unit);
      byIndex.add(kind);
      byTypeAndUnit.put(key, kind);
    }
    return kind;
  }

  public Kind get(int index) {
    return byIndex.get(index);
  }

  public int size() {
    return byIndex.size();
  }
}
