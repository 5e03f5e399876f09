package horizon.conformance.jist;

import horizon.conformance.jist.binding.JistHost;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.property.PropertySuite;

class JistPropertyIT extends PropertySuite {
  @Override
  protected Class<?> mainClass() {
    return JistHost.class;
  }

  @Override
  protected ClassPath classPath() {
    return Jist.CLASS_PATH;
  }

  @Override
  protected Outcome runStock(Launch launch) {
    return Jist.stock(launch);
  }

  @Override
  protected long defaultSeeds() {
    return 36;
  }
}
