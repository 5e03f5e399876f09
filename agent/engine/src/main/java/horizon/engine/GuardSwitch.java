package horizon.engine;

import org.jspecify.annotations.Nullable;

/** Switches the guard on a thread of its own, so that events go on meanwhile. */
final class GuardSwitch implements GuardTuner.Switch {
  private final Guard guard;
  private final BackgroundLoad background = new BackgroundLoad();
  private final KernelLoad kernel = new KernelLoad();
  private final JitLoad jit = new JitLoad();
  private @Nullable Thread turning;

  GuardSwitch(Guard guard) {
    this.guard = guard;
  }

  @Override
  public void turn(boolean on) {
    Thread thread =
        new Thread("horizon-guard") {
          @Override
          public void run() {
            if (on) {
              guard.switchOn();
            } else {
              guard.switchOff();
            }
          }
        };
    thread.setDaemon(true);
    turning = thread;
    thread.start();
  }

  @Override
  public boolean isCompiling() {
    return jit.isHigh();
  }

  @Override
  public boolean isBusyBeside() {
    return background.isHigh() || kernel.isHigh();
  }

  @Override
  public boolean isSettled() {
    return turning == null || !turning.isAlive();
  }
}
