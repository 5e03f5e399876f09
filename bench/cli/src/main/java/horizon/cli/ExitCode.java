package horizon.cli;

/** The documented exit codes. Scripts depend on them. */
final class ExitCode {
  static final int SUCCESS = 0;
  static final int DIFFERENT = 1;
  static final int RUNS_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int STOCK_DIFFERS_FROM_ITSELF = 3;
  static final int MODEL_DID_NOT_START = 4;

  /** The command could not do its job. The launcher uses this code too. */
  static final int TROUBLE = 5;

  static final int INTERRUPTED = 130;

  private ExitCode() {}
}
