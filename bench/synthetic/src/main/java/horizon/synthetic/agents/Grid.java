package horizon.synthetic.agents;

/**
 * The world's geometry. Areas are squares, numbered row by row, and agents rebound from its walls.
 */
record Grid(int columns, int rows) {
  static final double AREA_WIDTH = 100;
  static final double SPEED = 1e-6;

  /** An agent looks around this often. Only until then is it known to keep its course. */
  static final long STEP = 100_000;

  /** Covers the rounding of positions. */
  private static final long MARGIN = 10;

  static final long CROSSING_TIME = (long) (AREA_WIDTH / SPEED) - MARGIN;

  int areas() {
    return columns * rows;
  }

  double x(Course course, long time) {
    return fold(course.xAt(time), columns);
  }

  double y(Course course, long time) {
    return fold(course.yAt(time), rows);
  }

  int areaOf(Course course, long time) {
    return cellOf(y(course, time), rows) * columns + cellOf(x(course, time), columns);
  }

  /** The time to an agent's next step, which is sooner if it reaches a border or a wall. */
  long untilNextStep(Course course, long time) {
    double toLine =
        Math.min(
            untilLine(course.xAt(time), course.dx()), untilLine(course.yAt(time), course.dy()));
    return (long) Math.max(1, Math.min(STEP, Math.ceil(toLine)));
  }

  /** The least time that an agent needs to leave the area, in whichever direction it turns. */
  double leastStay(int area, Course course, long time) {
    double distance =
        Math.min(
            toBorder(x(course, time), area % columns, columns),
            toBorder(y(course, time), area / columns, rows));
    return Math.max(0, Math.floor(distance / SPEED) - MARGIN);
  }

  private static double fold(double position, int cells) {
    double width = cells * AREA_WIDTH;
    double inPeriod = position - 2 * width * Math.floor(position / (2 * width));
    return inPeriod <= width ? inPeriod : 2 * width - inPeriod;
  }

  private static int cellOf(double position, int cells) {
    return Math.max(0, Math.min(cells - 1, (int) (position / AREA_WIDTH)));
  }

  private static double untilLine(double position, double velocity) {
    double past = position - AREA_WIDTH * Math.floor(position / AREA_WIDTH);
    if (velocity == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return velocity > 0 ? (AREA_WIDTH - past) / velocity : past / -velocity;
  }

  private static double toBorder(double position, int cell, int cells) {
    double wall = Double.POSITIVE_INFINITY;
    return Math.min(
        cell == 0 ? wall : position - cell * AREA_WIDTH,
        cell == cells - 1 ? wall : (cell + 1) * AREA_WIDTH - position);
  }
}
