package horizon.conformance.jist.model;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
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

  interface Slow extends JistAPI.Proxiable {
    int answer() throws JistAPI.Continuation;
  }

  interface Patient {
    default int ask(Slow slow) {
      return slow.answer();
    }
  }

  static final class Generic implements JistAPI.Entity, Consumer<String> {
    @Override
    public void accept(String text) {}
  }

  interface Polite {
    default void greet() {}
  }

  static final class Plain implements JistAPI.Entity, Polite {
    private int count;
  }

  static final class Nosy {
    int peek(Plain plain) {
      return plain.count;
    }

    void visit(Plain plain) {
      plain.greet();
    }
  }

  static final class Lambdas {
    final Slow entity = () -> 1;
    final LongConsumer nap = JistAPI::sleepBlock;
  }

  public static void main(String[] arguments) throws ClassNotFoundException {
    for (String name : "Timed Patient Careful Outer Generic Nosy Lambdas".split(" ", -1)) {
      try {
        Class.forName(Unrewritable.class.getName() + "$" + name);
      } catch (VerifyError refused) {
        System.out.println(name + " is refused");
      }
    }
  }
}
