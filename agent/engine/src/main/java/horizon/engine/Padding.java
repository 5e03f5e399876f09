package horizon.engine;

/** Keeps a subclass's fields off the cache line of whatever lies before it in memory. */
@SuppressWarnings("unused")
abstract class Padding {
  // The int fills the gap after the object's header, where the JVM would put a subclass's field.
  private int gap;
  private long p0;
  private long p1;
  private long p2;
  private long p3;
  private long p4;
  private long p5;
  private long p6;
}
