package horizon.spark;

import horizon.cli.launch.Installation;
import horizon.cli.scratch.View;
import horizon.cli.study.Setting;
import horizon.cli.study.run.JavaCommand;
import horizon.cli.study.run.Terms;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;

/**
 * The archive of all that an executor needs. Each of its three folders has files at their paths on
 * the driver.
 *
 * @param name the archive's, among Spark's files
 * @param directory the runs' working directory on the driver
 */
record Shipment(String name, String directory, Terms terms) implements Serializable {
  /** What each run gets a copy of. */
  static final String FILES = "files";

  /** What the command names as code by an absolute path. */
  static final String CODE = "code";

  /** The agent and the runner. */
  static final String HORIZON = "horizon";

  /** Writes the archive into the folder. */
  static Shipment pack(Setting setting, Path folder) throws IOException, InterruptedException {
    String name = "study-" + UUID.randomUUID() + ".zip";
    Path root = folder.resolve("view");
    Installation installation = setting.installation();
    try (View view = View.create(root, setting.files());
        var zip = new Zip(Files.newOutputStream(folder.resolve(name)))) {
      zip.add(root, FILES);
      for (Path jar : Set.of(installation.agentJar(), installation.runnerJar())) {
        zip.add(jar, HORIZON + "/" + installation.root().relativize(jar));
      }
      for (String entry : absoluteCodeOf(setting)) {
        addCode(zip, entry);
      }
      return new Shipment(
          name, root.relativize(view.workingDirectory()).toString(), setting.terms());
    }
  }

  private static Set<String> absoluteCodeOf(Setting setting) {
    Set<String> entries = new LinkedHashSet<>();
    var study = setting.study();
    for (int point = 0; point < study.points(); point++) {
      entries.addAll(
          new JavaCommand(study.fill(setting.command(), point * study.replications())).codePaths());
    }
    entries.removeIf(entry -> !entry.startsWith("/"));
    return entries;
  }

  private static void addCode(Zip zip, String entry) throws IOException {
    Path path = Path.of(entry.replaceFirst("\\*$", "")).normalize();
    if (!entry.endsWith("*") && Files.exists(path)) {
      zip.add(path, CODE + path);
    } else if (Files.isDirectory(path)) {
      try (DirectoryStream<Path> jars = Files.newDirectoryStream(path, "*.{jar,JAR}")) {
        for (Path jar : jars) {
          zip.add(jar, CODE + jar);
        }
      }
    }
  }
}
