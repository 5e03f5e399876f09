package horizon.lte.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Runs a network with no simulator. The units of each step go in a random order and on several
 * threads, with allocations beside measurements.
 */
public final class ShuffledHost {
  private ShuffledHost() {}

  public static Results run(Scenario scenario) {
    Network network = new Network(scenario);
    Random random = new Random(1);
    List<Runnable> dueReports = new ArrayList<>();
    for (int frame = 0; frame < scenario.frames(); frame++) {
      Queue<Transmission> sent = new ConcurrentLinkedQueue<>();
      Queue<Runnable> reports = new ConcurrentLinkedQueue<>();
      List<Runnable> starts = new ArrayList<>();
      network.cells().forEach(cell -> starts.add(() -> sent.add(cell.allocate())));
      for (int number = 0; number < scenario.terminals(); number++) {
        Terminal terminal = network.terminals().get(number);
        Cell cell = network.cellOf(number);
        starts.add(() -> reports.add(report(cell, terminal.measure())));
      }
      Collections.shuffle(starts, random);
      starts.parallelStream().forEach(Runnable::run);
      for (Transmission transmission : sent) {
        network.medium().carry(transmission).parallelStream()
            .forEach(reception -> network.addresseeOf(reception).receive(reception));
      }
      dueReports.forEach(Runnable::run);
      dueReports = new ArrayList<>(reports);
    }
    dueReports.forEach(Runnable::run);
    return Results.of(network);
  }

  private static Runnable report(Cell cell, Feedback feedback) {
    return () -> cell.accept(feedback);
  }
}
