package horizon.conformance.jist.binding;

import java.rmi.RemoteException;
import jist.runtime.Controller;
import jist.runtime.RemoteJist;
import jist.runtime.Rewriter;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;

/** Drives JiST from a program's own {@code main}, which can then go on after a run. */
public final class Embedded {
  private Embedded() {}

  /** Calls {@code play(String[])} on a copy of the class that JiST has rewritten. */
  public static void play(Class<?> program, String[] arguments) throws Exception {
    Logger.getRootLogger().setLevel(Level.OFF);
    var rewriter = new Rewriter(null, null, new RemoteJist.JistClientLocal(), null);
    Thread.currentThread().setContextClassLoader(rewriter);
    Class.forName(program.getName(), true, rewriter)
        .getMethod("play", String[].class)
        .invoke(null, (Object) arguments);
  }

  public static void reset() {
    try {
      Controller.newController(Embedded.class.getClassLoader());
    } catch (RemoteException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void run() {
    Controller controller = Controller.getActiveController();
    controller.start();
    try {
      controller.join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
