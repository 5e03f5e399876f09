package horizon.cli.launch;

/** The user's terminal, where there is one. The launcher says which streams lead to it. */
public final class Terminal {
  private Terminal() {}

  public static boolean isStandardInput() {
    return Boolean.getBoolean("horizon-cli.stdinIsTerminal");
  }

  public static boolean isStandardError() {
    return Boolean.getBoolean("horizon-cli.stderrIsTerminal");
  }

  /** Replaces the progress line. */
  public static void showProgress(String text) {
    if (isStandardError()) {
      System.err.print("\r\033[K" + text);
      System.err.flush();
    }
  }

  public static void clearProgress() {
    showProgress("");
  }
}
