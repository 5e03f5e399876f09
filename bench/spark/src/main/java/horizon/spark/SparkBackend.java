package horizon.spark;

import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Terminal;
import horizon.cli.scratch.ScratchFolder;
import horizon.cli.study.Agenda;
import horizon.cli.study.Backend;
import horizon.cli.study.Crew;
import horizon.cli.study.Setting;
import horizon.cli.study.run.Order;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Makes each run a job of its own, so that it is in the journal as soon as it ends. Spark does a
 * run again if its executor is lost.
 */
public final class SparkBackend implements Backend {
  private static final Pattern STANDALONE = Pattern.compile("spark://([^:,]+):(\\d{1,5})(,.+)?");
  private static final int CONNECT_MILLIS = 10_000;
  private static final long PATIENCE_NANOS = 15_000_000_000L;

  /** One job waits behind each that runs, so that no core waits for the driver. */
  private static final int JOBS_PER_CORE = 2;

  private final String master;
  private long hadWorkersAt = System.nanoTime();
  private boolean hasSaidSo;

  public SparkBackend(String master) {
    this.master = master;
  }

  @Override
  public void run(Setting setting, Agenda agenda) throws IOException, InterruptedException {
    SparkConf configuration = configuration(setting);
    Path work = Files.createDirectories(agenda.folder().work());
    Configurator.setRootLevel(Level.FATAL);
    try (var spark = new JavaSparkContext(configuration)) {
      Shipment shipment = Shipment.pack(setting, work);
      spark.addFile(work.resolve(shipment.name()).toUri().toString());
      awaitExecutors(spark);
      Crew.run(
          () -> {
            noteWorkers(spark);
            return Math.min(agenda.size(), JOBS_PER_CORE * spark.defaultParallelism());
          },
          unused -> submitAll(spark, shipment, agenda));
    }
  }

  /** System properties that begin with {@code spark.} count first. */
  private SparkConf configuration(Setting setting) {
    Path root = setting.installation().root();
    var configuration =
        new SparkConf()
            .setMaster(master)
            .setJars(
                new String[] {
                  root.resolve("bench/cli/target/horizon-cli.jar").toUri().toString(),
                  root.resolve("bench/spark/target/horizon-spark.jar").toUri().toString()
                })
            .setIfMissing("spark.app.name", "horizon study")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.task.maxFailures", "10")
            .setIfMissing("spark.driver.maxResultSize", "0");
    Matcher standalone = STANDALONE.matcher(master);
    if (standalone.matches()) {
      // Executors reach the driver at the address by which it reaches the master, and no other.
      if (standalone.group(3) == null) {
        String own = connect(standalone.group(1), Integer.parseInt(standalone.group(2)));
        configuration.setIfMissing("spark.driver.host", own);
      }
    } else if (master.matches("local(\\[(\\*|[1-9]\\d{0,3})])?")) {
      configuration.setIfMissing(
          "spark.driver.host", InetAddress.getLoopbackAddress().getHostAddress());
    } else {
      throw new BadInputException("--master must be spark://HOST:PORT or local[N], not " + master);
    }
    return configuration;
  }

  /** Returns this machine's address. Spark itself would try for a minute. */
  private String connect(String host, int port) {
    try (var socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      return socket.getLocalAddress().getHostAddress();
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("no Spark master answers at " + master + ": " + e.getMessage());
    }
  }

  private void awaitExecutors(JavaSparkContext spark) throws IOException, InterruptedException {
    while (!noteWorkers(spark)) {
      if (spark.sc().isStopped()) {
        throw new IOException(
            "%s gave the study no executor. Is it Spark %s, on Java 17 or later?"
                .formatted(master, spark.version()));
      }
      Thread.sleep(100);
    }
  }

  /** Whether any executor is there. A long wait for one gets a line. */
  private boolean noteWorkers(JavaSparkContext spark) {
    // The driver counts as one.
    if (spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1) {
      hadWorkersAt = System.nanoTime();
      hasSaidSo = false;
      return true;
    }
    if (!hasSaidSo && System.nanoTime() - hadWorkersAt > PATIENCE_NANOS) {
      hasSaidSo = true;
      Terminal.clearProgress();
      System.err.println("horizon: waiting for a free worker of " + master);
    }
    return false;
  }

  private static void submitAll(JavaSparkContext spark, Shipment shipment, Agenda agenda)
      throws IOException {
    for (List<Order> next = agenda.take(1, spark.defaultParallelism());
        !next.isEmpty();
        next = agenda.take(1, spark.defaultParallelism())) {
      for (Outpost.Delivery delivery :
          spark.parallelize(next, 1).map(order -> Outpost.of(shipment).run(order)).collect()) {
        Path outputs = agenda.folder().outputsOf(delivery.run());
        ScratchFolder.deleteTree(outputs);
        Zip.unpack(new ByteArrayInputStream(delivery.outputs()), outputs);
        agenda.report(delivery.run(), delivery.ending());
      }
    }
  }
}
