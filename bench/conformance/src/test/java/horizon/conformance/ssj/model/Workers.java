package horizon.conformance.ssj.model;

import horizon.conformance.timing.Rendezvous;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import umontreal.ssj.simevents.Sim;

/** Prints, after a run, every thread but the caller's that ran one of its events. */
public final class Workers {
  private Workers() {}

  public static void main(String[] arguments) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Rendezvous rendezvous = new Rendezvous();
    Sim.init();
    Network.run(
        node -> {
          threads.add(Thread.currentThread());
          rendezvous.meet();
        });
    threads.remove(Thread.currentThread());
    for (Thread thread : threads) {
      System.out.println(
          "thread %s daemon=%s alive=%s"
              .formatted(thread.getName(), thread.isDaemon(), thread.isAlive()));
    }
    System.out.println("workers alive: " + alive());
  }

  static List<String> alive() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("horizon-worker-"))
        .toList();
  }
}
