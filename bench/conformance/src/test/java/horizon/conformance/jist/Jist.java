package horizon.conformance.jist;

import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Launches models on the user's own JiST jars. */
final class Jist {
  static final List<Path> JARS =
      Stream.of(System.getProperty("jist.classpath").split(File.pathSeparator))
          .map(Path::of)
          .toList();

  static final ClassPath CLASS_PATH =
      new ClassPath(Stream.concat(ClassPath.ofModels().entries().stream(), JARS.stream()).toList());

  private Jist() {}

  /** As users start a model, but with no cache, which tests would share. */
  static Launch launch(Path scratch, ClassPath classPath, String command) {
    Object[] arguments = ("--nocache " + command).split(" ");
    return new Launch(scratch, classPath, jist.runtime.Main.class, arguments).briefly();
  }

  static Launch launch(Path scratch, Class<?> model, String arguments) {
    return launch(scratch, CLASS_PATH, model.getName() + " " + arguments);
  }

  /** Without the agent's repairs JiST does not start. */
  static Outcome stock(Launch launch) {
    return launch.underAgentVerbatim("sync=stock");
  }
}
