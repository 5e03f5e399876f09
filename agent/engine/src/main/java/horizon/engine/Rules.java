package horizon.engine;

/** The numbers by which the engine decides, and which a replay of a trace must share. */
public final class Rules {
  public static final int LEAST_WINDOW = 2048;

  /** Long enough to hide a hand-over between cores. */
  public static final int SMALL_NANOS = 25_000;

  /** The live tasks that undoing always leaves room for. */
  public static final int TASKS_PER_THREAD = 2;

  // How many more may be live at first, and after each retirement.
  public static final int FIRST_DEPTH = 16;
  public static final double DEPTH_PER_RETIREMENT = 0.25;

  /** Below this an event costs less than handing it over. */
  public static final double CHEAP_NANOS = 500;

  /** From here on, events that overlap are likely to pay. */
  public static final double PROMISING_NANOS = 2_500;

  /** Events that are less than promising are tried once warming up is small beside the run. */
  public static final long LONG_RUN_NANOS = 30_000_000_000L;

  /** A shorter run cannot pay for starting its workers. */
  public static final long SHORT_RUN_NANOS = 3_000_000;

  /** Events that cost less than this cannot pay for the guard. Declared ones need less of it. */
  public static final double GUARD_NANOS = 10_000;

  public static final double GUARD_DECLARED_NANOS = 6_000;

  /** Each of the other events, such as the turn of a process, ends all overlap. */
  public static final double LEAST_GUARDABLE = 0.5;

  /** The guard goes off unless it gains this much. */
  public static final double LEAST_GAIN = 1.03;

  /**
   * Until the JIT compiler has had this long, cheap events can look just costly enough. An event
   * ten times as costly needs a tenth of it.
   */
  public static final long MODEL_WARM_UP_NANOS = 700_000_000;

  private Rules() {}
}
