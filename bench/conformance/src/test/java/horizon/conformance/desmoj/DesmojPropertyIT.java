package horizon.conformance.desmoj;

import horizon.conformance.desmoj.binding.DesmojHost;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.property.PropertySuite;

class DesmojPropertyIT extends PropertySuite {
  @Override
  protected Class<?> mainClass() {
    return DesmojHost.class;
  }

  @Override
  protected ClassPath classPath() {
    return Desmoj.CLASS_PATH;
  }

  /** DESMO-J's events cost several times SSJ's, and many more when they are traced. */
  @Override
  protected long defaultSeeds() {
    return 40;
  }
}
