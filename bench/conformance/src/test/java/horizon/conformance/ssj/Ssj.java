package horizon.conformance.ssj;

import cern.colt.list.DoubleArrayList;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.nio.file.Path;
import umontreal.ssj.simevents.Simulator;

/** Launches models on the unmodified SSJ jar. */
final class Ssj {
  /** The options of a scenario that is about something other than the options. */
  static final String PARALLEL = "sync=barrier,threads=3";

  static final ClassPath CLASS_PATH =
      ClassPath.ofModels().plusLocationOf(Simulator.class).plusLocationOf(DoubleArrayList.class);

  private Ssj() {}

  static Launch launch(Path scratch, Class<?> model, Object... arguments) {
    return new Launch(scratch, CLASS_PATH, model, arguments);
  }

  /** Asserts that a model succeeds, and identically in parallel. Returns the parallel run. */
  static Outcome compare(Launch launch) {
    Outcome stock = launch.stock().assertSucceeded();
    return launch.underAgent(PARALLEL).assertIdenticalTo(stock);
  }
}
