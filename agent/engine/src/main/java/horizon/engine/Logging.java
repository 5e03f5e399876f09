package horizon.engine;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps a call to a logger that is switched off from making its event wait. */
public final class Logging {
  private Logging() {}

  public static void beforeLogging(@Nullable Logger logger, Level level) {
    if (Lanes.anyAhead() && logger != null && logger.isLoggable(level)) {
      Lanes.awaitTurn();
    }
  }
}
