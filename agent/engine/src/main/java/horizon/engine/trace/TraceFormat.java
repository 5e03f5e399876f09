package horizon.engine.trace;

/** The constants of the format, which its readers share. */
public final class TraceFormat {
  public static final String MAGIC = "HZNTRACE";
  public static final int VERSION = 2;

  /** A chunk of this run ends the file. */
  public static final int NO_RUN = 0;

  public static final int LONGEST_CHUNK = 1 << 17;

  /** An event's id is its run's number, and beneath that its own within the run, from one. */
  public static final int RUN_SHIFT = 36;

  // A record's first byte.
  public static final int RUN = 0;
  public static final int TYPE = 1;
  public static final int SITE = 2;
  public static final int EVENT = 0x80;

  // A run's flags.
  public static final int GUARDED = 1;
  public static final int ISOLATION_DECLARED = 2;

  // A type's flags.
  public static final int DECLARED = 1;
  public static final int NEVER_CUTS_IN = 2;
  public static final int UNGUARDABLE = 4;

  // An event's flags, in its first byte.
  public static final int SAME_START = 1;
  public static final int NO_DURATION = 2;
  public static final int ALONE = 4;
  public static final int PARENT_IN_RUN = 8;
  public static final int PARENT_ELSEWHERE = 16;
  public static final int WAITED = 32;
  public static final int DETAILED = 64;

  // The flags that begin an event's details.
  public static final int EXCLUSIVE = 1;
  public static final int STALL = 2;
  public static final int DEPENDENCIES = 4;
  public static final int CANDIDATES = 8;
  public static final int HOLD = 16;

  // What happens at a site.
  public static final int CONFLICT = 0;
  public static final int DRAW = 1;
  public static final int ORDERED = 2;
  public static final int SUM = 3;
  public static final int UNTRACKED = 4;
  public static final int FIRST_USE = 5;

  /** The key of a candidate for a unit that is null. */
  public static final int NO_KEY = Integer.MIN_VALUE;

  private TraceFormat() {}
}
