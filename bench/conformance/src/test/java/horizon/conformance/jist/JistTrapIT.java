package horizon.conformance.jist;

import horizon.conformance.guard.TrapSuite;
import horizon.conformance.jist.model.JistStage;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;

class JistTrapIT extends TrapSuite {
  @Override
  protected Class<?> mainClass() {
    return JistStage.class;
  }

  @Override
  protected ClassPath classPath() {
    return Jist.CLASS_PATH;
  }

  @Override
  protected Outcome runStock(Launch launch) {
    return Jist.stock(launch);
  }
}
