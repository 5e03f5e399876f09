package horizon.engine;

/** Counts the program's classes as they load. An event that loads one says nothing of its cost. */
public final class ClassLoads {
  // A lost update does no harm: readers only look for a change.
  private static int count;

  private ClassLoads() {}

  public static void note() {
    count++;
  }

  static int count() {
    return count;
  }
}
