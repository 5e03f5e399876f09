package horizon.conformance.ssj;

import horizon.conformance.guard.TrapSuite;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.ssj.model.SsjStage;

class SsjTrapIT extends TrapSuite {
  @Override
  protected Class<?> mainClass() {
    return SsjStage.class;
  }

  @Override
  protected ClassPath classPath() {
    return Ssj.CLASS_PATH;
  }
}
