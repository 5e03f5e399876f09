package horizon.adapter.jist.repair;

import java.security.PrivilegedAction;

/** Stands in for the JDK's former {@code GetPropertyAction}, which SWANS's writers use. */
public final class SystemProperty implements PrivilegedAction<String> {
  private final String key;

  public SystemProperty(String key) {
    this.key = key;
  }

  @Override
  public String run() {
    return System.getProperty(key);
  }
}
