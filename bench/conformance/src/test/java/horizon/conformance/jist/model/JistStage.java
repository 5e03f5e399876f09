package horizon.conformance.jist.model;

import horizon.conformance.guard.Stage;
import horizon.conformance.guard.Trap;
import horizon.conformance.jist.binding.Embedded;
import jist.runtime.JistAPI;

/** Plays a {@link Trap} on JiST. */
public final class JistStage implements Stage {
  private static final double TICKS = 1000;

  private JistStage() {
    Embedded.reset();
  }

  public static void main(String[] arguments) throws Exception {
    Embedded.play(JistStage.class, arguments);
  }

  public static void play(String[] arguments) {
    Trap.play(arguments[0], JistStage::new);
  }

  @Override
  public void after(double delay, Runnable handler) {
    JistAPI.runAt(handler, JistAPI.getTime() + Math.round(delay * TICKS));
  }

  @Override
  public double now() {
    return JistAPI.getTime() / TICKS;
  }

  @Override
  public void stop() {
    JistAPI.end();
  }

  @Override
  public void run() {
    Embedded.run();
  }
}
