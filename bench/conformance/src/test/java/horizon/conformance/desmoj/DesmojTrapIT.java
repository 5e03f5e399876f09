package horizon.conformance.desmoj;

import horizon.conformance.desmoj.model.DesmojStage;
import horizon.conformance.guard.TrapSuite;
import horizon.conformance.jvm.ClassPath;

class DesmojTrapIT extends TrapSuite {
  @Override
  protected Class<?> mainClass() {
    return DesmojStage.class;
  }

  @Override
  protected ClassPath classPath() {
    return Desmoj.CLASS_PATH;
  }
}
