package horizon.wireless.topology;

/** A two-way link between the nodes with two numbers. */
public record Link(int first, int second, double metres) {
  /** The spacing of a generated network, and the length of a link for which none is given. */
  public static final double USUAL_METRES = 30;

  public int otherEnd(int node) {
    return node == first ? second : first;
  }
}
