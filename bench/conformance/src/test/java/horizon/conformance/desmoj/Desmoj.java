package horizon.conformance.desmoj;

import horizon.conformance.desmoj.model.Appointment;
import horizon.conformance.jvm.ClassPath;
import horizon.conformance.jvm.Launch;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Launches models on the user's own DESMO-J jars. */
final class Desmoj {
  /** The options of a scenario that is about something other than the options. */
  static final String PARALLEL = "sync=barrier,threads=3";

  static final List<Path> JARS =
      Stream.of(System.getProperty("desmoj.classpath").split(File.pathSeparator))
          .map(Path::of)
          .toList();

  static final ClassPath CLASS_PATH =
      new ClassPath(Stream.concat(ClassPath.ofModels().entries().stream(), JARS.stream()).toList());

  private Desmoj() {}

  /** Has the model's events wait for each other, so that only a parallel run gets through. */
  static Launch meeting(Launch launch) {
    return launch.withJvmOption("-D" + Appointment.KEPT + "=true");
  }
}
