package horizon.spark;

import horizon.cli.launch.Installation;
import horizon.cli.scratch.ScratchFolder;
import horizon.cli.scratch.ViewPlanner;
import horizon.cli.study.run.Ending;
import horizon.cli.study.run.JavaCommand;
import horizon.cli.study.run.Launcher;
import horizon.cli.study.run.Order;
import horizon.cli.study.run.Workplace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkFiles;

/** A study on one executor. Its workplaces, and their JVMs, last from one task to the next. */
final class Outpost {
  private static final Map<String, Outpost> BY_SHIPMENT = new HashMap<>();

  /** A finished run, with its output as an archive. */
  @SuppressWarnings("ArrayRecordComponent")
  record Delivery(int run, Ending ending, byte[] outputs) implements Serializable {}

  private final Path folder;
  private final Launcher launcher;
  private final ViewPlanner plan;
  private final Queue<Workplace> idle = new ConcurrentLinkedQueue<>();
  private final AtomicInteger names = new AtomicInteger();

  private Outpost(Shipment shipment) throws IOException {
    Path archive = Path.of(SparkFiles.get(shipment.name())).toAbsolutePath();
    folder = Files.createTempDirectory(archive.getParent(), "horizon-").toRealPath();
    Zip.unpack(Files.newInputStream(archive), folder);
    Path horizon = folder.resolve(Shipment.HORIZON);
    launcher =
        new Launcher(
            new Installation(horizon, horizon), shipment.terms(), folder.resolve("profile"));
    Path files = folder.resolve(Shipment.FILES);
    plan =
        new ViewPlanner(
            files.resolve(shipment.directory()),
            new ViewPlanner.Limit(Integer.MAX_VALUE, Integer.MAX_VALUE));
    plan.copy(files);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> idle.forEach(Workplace::close)));
  }

  static synchronized Outpost of(Shipment shipment) throws IOException {
    Outpost outpost = BY_SHIPMENT.get(shipment.name());
    if (outpost == null) {
      outpost = new Outpost(shipment);
      BY_SHIPMENT.put(shipment.name(), outpost);
    }
    return outpost;
  }

  Delivery run(Order order) throws IOException, InterruptedException {
    Workplace place = idle.poll();
    place = place != null ? place : new Workplace(launcher, plan, newFolder());
    Path outputs = newFolder();
    try {
      Ending ending = place.run(asHere(order), outputs);
      var archive = new ByteArrayOutputStream();
      try (var zip = new Zip(archive)) {
        zip.add(outputs, "");
      }
      idle.add(place);
      return new Delivery(order.run(), ending, archive.toByteArray());
    } catch (IOException | InterruptedException | RuntimeException e) {
      place.close();
      throw e;
    } finally {
      ScratchFolder.deleteTree(outputs);
    }
  }

  private Order asHere(Order order) {
    JavaCommand command =
        new JavaCommand(order.javaArguments())
            .withCodePaths(
                path ->
                    path.startsWith("/")
                        ? folder.resolve(Shipment.CODE) + Path.of(path).normalize().toString()
                        : path);
    int threads = Math.min(order.threads(), Runtime.getRuntime().availableProcessors());
    return new Order(order.run(), order.point(), command.words(), threads);
  }

  private Path newFolder() {
    return folder.resolve("work-" + names.incrementAndGet());
  }
}
