package horizon.engine.trace;

/** The constants of the format, which its readers share. */
public final class TraceFormat {
  public static final String MAGIC = "HZNTRACE";
  public static final int VERSION = 1;

  /** A chunk of this run ends the file. */
  public static final int NO_RUN = 0;

  public static final int LONGEST_CHUNK = 1 << 17;

  /** An event's id is its run's number, and beneath that its own within the run, from one. */
  public static final int RUN_SHIFT = 36;

  // A record's first byte.
  public static final int RUN = 0;
  public static final int TYPE = 1;
  public static final int EVENT = 0x80;

  // An event's flags, in the same byte.
  public static final int SAME_START = 1;
  public static final int NO_DURATION = 2;
  public static final int ALONE = 4;
  public static final int PARENT_IN_RUN = 8;
  public static final int PARENT_ELSEWHERE = 16;
  public static final int WAITED = 32;

  private TraceFormat() {}
}
