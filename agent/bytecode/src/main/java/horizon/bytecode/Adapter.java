package horizon.bytecode;

import horizon.engine.Setup;
import java.lang.instrument.Instrumentation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is known about one host. The agent finds adapters as services. */
public interface Adapter {
  /** The host's name in the statistics file. */
  String host();

  /** The host's name and the version that is supported, for messages. */
  String supported();

  /** Called once, before any class is rewritten. */
  void start(Setup setup, Instrumentation instrumentation);

  /**
   * Changes a class so that the host runs at all, before anything else reads it.
   *
   * @return null if it needs no repair
   */
  default byte @Nullable [] repair(ClassFile loaded) {
    return null;
  }

  /** Adds this host's changes to a class that is being loaded. It may be called from any thread. */
  void plan(ClassFile loaded, Rewrite rewrite);

  /** Whether a class is part of this host. The name is an internal one. */
  boolean isHosts(String className);

  /**
   * Whether the adapter keeps the state of this class of the host in order, so that the guard need
   * not.
   */
  boolean looksAfter(String className);

  /** The beginnings of the names of the host's classes that only work while classes are loaded. */
  default List<String> loadTimeCode() {
    return List.of();
  }

  /** Whether the JVM has loaded the host, in a version that matches or not. */
  boolean sawHost();
}
