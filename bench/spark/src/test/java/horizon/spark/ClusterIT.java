package horizon.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A study on Spark gives the files that it gives on this machine. All listens on loopback. */
@Timeout(600)
class ClusterIT {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final Path CLI = TARGET.resolve("../../cli/target").normalize();
  private static final String JARS = TARGET.resolve("spark/jars/*").toString();

  @TempDir Path folder;
  private final List<Process> processes = new ArrayList<>();

  @AfterEach
  void endAll() throws InterruptedException {
    for (Process process : processes) {
      kill(process);
    }
  }

  private static void kill(Process process) throws InterruptedException {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.waitFor();
  }

  private Process java(String log, String classPath, String words) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + folder, "-cp", classPath));
    command.add("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");
    command.add("--add-opens=java.base/java.lang.invoke=ALL-UNNAMED");
    command.addAll(List.of(words.split(" ")));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("SPARK_HOME", TARGET.resolve("spark").toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    processes.add(builder.redirectOutput(folder.resolve(log + ".log").toFile()).start());
    return processes.get(processes.size() - 1);
  }

  private Process study(String out, String options) throws IOException {
    String classPath =
        String.join(
            ":", TARGET + "/horizon-spark.jar", JARS, CLI + "/horizon-cli.jar", CLI + "/lib/*");
    return java(out, classPath, "horizon.cli.Main study model/study.toml --out " + out + options);
  }

  private void writeStudy(int replications) throws IOException {
    Path model = Files.createDirectory(folder.resolve("model"));
    Files.writeString(model.resolve("ring.txt"), "1 2\n2 3\n3 1\n");
    Files.writeString(
        model.resolve("study.toml"),
        """
        workload = "mesh"
        arguments = ["topology=ring.txt", "seconds=20"]
        replications = %d
        [parameters]
        rate = [1, 5]
        [metrics]
        delay = 'delay +mean (\\S+)'
        """
            .formatted(replications));
  }

  private void assertSameAsLocal(Process onSpark, String lastRun) throws Exception {
    assertThat(onSpark.waitFor()).as(Files.readString(folder.resolve("spark.log"))).isZero();
    assertThat(study("local", "").waitFor()).isZero();
    for (String file : List.of("results.csv", "summary.csv", "runs/" + lastRun + "/stdout.txt")) {
      assertThat(folder.resolve("spark/" + file))
          .isNotEmptyFile()
          .hasSameBinaryContentAs(folder.resolve("local/" + file));
    }
  }

  private long linesIn(String file, String text) throws IOException {
    Path path = folder.resolve(file);
    return Files.exists(path)
        ? Files.readAllLines(path).stream().filter(line -> line.contains(text)).count()
        : 0;
  }

  private void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(processes).allMatch(Process::isAlive);
      Thread.sleep(20);
    }
  }

  @Test
  void inSparksLocalMode() throws Exception {
    writeStudy(2);
    assertSameAsLocal(study("spark", " --master local[2]"), "4");
  }

  @Test
  void onAStandaloneClusterThatLosesAWorker() throws Exception {
    assumeTrue(Boolean.getBoolean("conformance.everyMode"), "-Dconformance.everyMode=true");
    writeStudy(40);
    int port;
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = socket.getLocalPort();
    }
    String url = "spark://127.0.0.1:" + port;
    String deploy = "org.apache.spark.deploy.";
    String local = " --host 127.0.0.1 --webui-port 0 ";
    String noRest = "-Dspark.master.rest.enabled=false ";
    java("master", JARS, noRest + deploy + "master.Master" + local + "--port " + port);
    await(() -> linesIn("master.log", "ALIVE") > 0);
    String worker = deploy + "worker.Worker" + local + "--cores 1 --work-dir ";
    Process doomed = java("worker1", JARS, worker + "work1 " + url);
    java("worker2", JARS, worker + "work2 " + url);
    await(() -> linesIn("master.log", "Registering worker") == 2);

    Process study = study("spark", " --master " + url);
    // The worker's executor has a run's JVM beneath it.
    await(
        () -> linesIn("spark/journal.jsonl", "\"run\"") >= 30 && doomed.descendants().count() > 1);
    kill(doomed);

    assertThat(linesIn("spark/journal.jsonl", "\"run\"")).isLessThan(80);
    assertSameAsLocal(study, "80");
    assertThat(linesIn("spark/journal.jsonl", "\"run\"")).isEqualTo(80);
  }
}
