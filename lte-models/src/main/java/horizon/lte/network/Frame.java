package horizon.lte.network;

/**
 * The timetable of one TDD frame, a downlink TTI and then an uplink TTI, in microseconds.
 *
 * <p>Physically, all the steps of a downlink TTI happen at once. They get pseudo-durations, laid
 * end to end where one needs another's result and overlapping where it does not:
 *
 * <pre>
 *            0        400   600      1000               2000
 *            |        downlink         |      uplink      |
 * cell       [allocate)                [report ............
 * medium              [carry)
 * terminal     [measure ...................................
 * terminal                  [receive ......................
 * </pre>
 */
public final class Frame {
  public static final int TTI = 1000;
  public static final int LENGTH = 2 * TTI;

  /** Allocation starts the frame. What it sends reaches the medium as it ends. */
  public static final int ALLOCATE_DURATION = 400;

  /** Reception starts as this ends. */
  public static final int CARRY_DURATION = 200;

  /** After the allocations start, so that these short events fill the gaps among the long ones. */
  public static final int MEASURE_START = 100;

  /** The first thing that a measurement schedules is the next one. */
  public static final int MEASURE_DURATION = LENGTH;

  /**
   * From a measurement to its report, in the next frame's uplink TTI. The allocation after that
   * works with a channel that is 4 ms old.
   */
  public static final int REPORT_DELAY = LENGTH + TTI - MEASURE_START;

  /** Reception schedules nothing, so it need not hold back the next frame of other units. */
  public static final int RECEIVE_DURATION = LENGTH;

  /** Nor does a report schedule anything. */
  public static final int REPORT_DURATION = LENGTH;

  private Frame() {}
}
