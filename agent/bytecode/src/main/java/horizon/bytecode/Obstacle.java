package horizon.bytecode;

import org.jspecify.annotations.Nullable;

/** Why no event in this JVM may run ahead: a class that needed hooks has been loaded without. */
public final class Obstacle {
  private static volatile @Nullable String reason;

  private Obstacle() {}

  public static void raise(String why) {
    if (reason == null) {
      reason = why;
    }
  }

  /** Null if there is none. */
  public static @Nullable String reason() {
    return reason;
  }
}
