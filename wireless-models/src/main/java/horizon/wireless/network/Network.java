package horizon.wireless.network;

import static java.util.Objects.requireNonNull;

import horizon.wireless.radio.Channel;
import horizon.wireless.topology.Link;
import horizon.wireless.topology.ShortestPaths;
import horizon.wireless.topology.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The units of one run. No event changes it, so any may use it to address a unit. */
public final class Network {
  private final int[] sinks;
  private final Application[] applications;
  private final Router[] routers;
  private final Radio[] radios;

  private Network(Scenario scenario, boolean mesh) {
    int nodes = scenario.topology().nodes();
    // The split keeps these draws apart from those of a topology with the same seed.
    SplittableRandom random = new SplittableRandom(scenario.seed()).split();
    sinks = drawSinks(scenario.sinks(), nodes, random);
    applications = new Application[nodes];
    routers = new Router[nodes];
    for (int node = 0; node < nodes; node++) {
      applications[node] = new Application(this, node, scenario, random.split());
      int[] nextHops = ShortestPaths.nextHops(scenario.topology(), node);
      routers[node] = new Router(this, node, nextHops, random.split());
    }
    radios = mesh ? buildRadios(scenario.topology(), scenario.speed(), random) : new Radio[0];
  }

  /** A network whose links take no time and lose nothing. */
  public static Network routing(Scenario scenario) {
    return new Network(scenario, false);
  }

  /** A network of radios on fading links. Its sinks and traffic are those of {@link #routing}. */
  public static Network mesh(Scenario scenario) {
    return new Network(scenario, true);
  }

  /** Schedules the first events. Call it once, at time 0. */
  public void start(Scheduler scheduler) {
    for (Application application : applications) {
      application.scheduleNextPacket(0, scheduler);
    }
  }

  /** Returns every unit, in the order of {@link NodeModule#id}. */
  public List<NodeModule> units() {
    List<NodeModule> units = new ArrayList<>(List.of(applications));
    units.addAll(List.of(routers));
    units.addAll(List.of(radios));
    return units;
  }

  int nodes() {
    return applications.length;
  }

  int sinks() {
    return sinks.length;
  }

  int sink(int index) {
    return sinks[index];
  }

  Application application(int node) {
    return applications[node];
  }

  Router router(int node) {
    return routers[node];
  }

  boolean isMesh() {
    return radios.length > 0;
  }

  Radio radio(int node) {
    return radios[node];
  }

  private Radio[] buildRadios(Topology topology, double speed, SplittableRandom random) {
    Map<Link, Channel> channels = new HashMap<>();
    for (Link link : topology.links()) {
      channels.put(link, new Channel(link.metres(), speed, random));
    }
    Radio[] built = new Radio[topology.nodes()];
    for (int node = 0; node < built.length; node++) {
      List<Radio.Neighbour> neighbours = new ArrayList<>();
      for (Link link : topology.linksOf(node)) {
        neighbours.add(
            new Radio.Neighbour(link.otherEnd(node), requireNonNull(channels.get(link))));
      }
      built[node] = new Radio(this, node, neighbours.toArray(Radio.Neighbour[]::new));
    }
    return built;
  }

  private static int[] drawSinks(int count, int nodes, SplittableRandom random) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    int[] sinks = new int[count];
    for (int index = 0; index < count; index++) {
      sinks[index] = left.remove(random.nextInt(left.size()));
    }
    return sinks;
  }
}
