package horizon.conformance.jist.model;

import jist.runtime.JistAPI;

/** Constructs that JiST cannot rewrite, whichever compiler made them. */
public final class Unrewritable {
  private Unrewritable() {}

  interface Timed {
    default long now() {
      return JistAPI.getTime();
    }
  }

  static final class Careful implements JistAPI.Entity {
    public void check(int value) {
      assert value > 0;
    }
  }

  static final class Outer implements JistAPI.Entity {
    public void start() {
      new Runnable() {
        @Override
        public void run() {
          start();
        }
      }.run();
    }
  }

  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "default" -> System.out.println(new Timed() {}.now());
      case "assert" -> new Careful().check(1);
      default -> new Outer().start();
    }
  }
}
