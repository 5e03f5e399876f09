package horizon.synthetic.agents;

/**
 * A straight path, as if the world had no walls.
 *
 * @param dx the metres that it moves in a microsecond
 */
record Course(double x, double y, double dx, double dy) {
  double xAt(long time) {
    return x + dx * time;
  }

  double yAt(long time) {
    return y + dy * time;
  }
}
