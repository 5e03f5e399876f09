package horizon.conformance.ssj;

import horizon.conformance.jvm.ClassPath;
import horizon.conformance.property.PropertySuite;
import horizon.conformance.ssj.binding.SsjHost;

class SsjPropertyIT extends PropertySuite {
  @Override
  protected Class<?> mainClass() {
    return SsjHost.class;
  }

  @Override
  protected boolean triesEveryMode() {
    return true;
  }

  @Override
  protected ClassPath classPath() {
    return Ssj.CLASS_PATH;
  }
}
