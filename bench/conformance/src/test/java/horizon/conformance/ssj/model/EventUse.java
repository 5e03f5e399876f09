package horizon.conformance.ssj.model;

import horizon.api.Duration;
import horizon.api.Unit;
import java.util.List;
import umontreal.ssj.simevents.Continuous;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.simevents.Simulator;

/** Declared events that use the corners of SSJ's scheduling API. */
public enum EventUse {
  PROTECTED_FIELDS,
  LIST_READS,
  LIST_WRITES,
  CANCEL_BY_CLASS,
  CAUGHT_MISUSE,
  SUCCESSOR_MORE_URGENT_THAN_ITS_PARENT,
  CONTINUOUS_VARIABLE;

  public static void main(String[] arguments) {
    Sim.init();
    switch (valueOf(arguments[0])) {
      case PROTECTED_FIELDS -> protectedFields();
      case LIST_READS -> Network.run(EventUse::readList);
      case LIST_WRITES -> Network.run(EventUse::writeList);
      case CANCEL_BY_CLASS -> Network.run(EventUse::cancelByClass);
      case CAUGHT_MISUSE -> Network.run(EventUse::misuse);
      case SUCCESSOR_MORE_URGENT_THAN_ITS_PARENT -> Network.run(node -> new Lazy(node).schedule(1));
      case CONTINUOUS_VARIABLE -> continuousVariable();
    }
  }

  private static void protectedFields() {
    for (int i = 0; i < Network.NODES; i++) {
      new FieldUser(new Node(i)).schedule(0);
    }
    Sim.start();
  }

  private static void readList(Node node) {
    switch ((node.steps + node.index) % 5) {
      case 0 -> Sim.getEventList().forEach(event -> node.absorb(event.time()));
      case 1 -> node.absorb(Sim.getEventList().isEmpty() ? 0 : 1);
      case 2 -> {
        Event first = Sim.getEventList().getFirstOfClass(Network.Step.class);
        node.absorb(first == null ? -1 : first.time());
      }
      default -> {
        Simulator simulator = Simulator.getDefaultSimulator();
        System.out.println(node + " " + simulator.isSimulating() + " " + simulator.isStopped());
      }
    }
  }

  private static void writeList(Node node) {
    Event echo = new Echo(node);
    echo.setTime(Sim.time() + 1.5);
    Sim.getEventList().add(echo);
    if (node.value() < 0.3) {
      System.out.println(Sim.getEventList().remove(echo));
    }
  }

  private static void cancelByClass(Node node) {
    if (node.index == 0) {
      new Echo(node).schedule(3);
      if (node.value() < 0.5) {
        System.out.println(new Echo(node).cancel(Echo.class.getName()));
      }
    }
  }

  /** Each exception must be thrown where the handler can catch it, not at retirement. */
  private static void misuse(Node node) {
    Event scheduled = new Echo(node);
    scheduled.schedule(2);
    List<Runnable> mistakes =
        List.of(
            () -> new Echo(node).schedule(-1),
            () -> new Echo(node).reschedule(2),
            () -> scheduled.schedule(3),
            () -> scheduled.reschedule(-1),
            () -> scheduled.setPriority(2),
            () -> scheduled.setTime(2));
    try {
      mistakes.get(node.steps % mistakes.size()).run();
    } catch (RuntimeException e) {
      System.out.println(node + " " + e);
    }
  }

  private static void continuousVariable() {
    Continuous.selectRungeKutta4(1.7);
    Continuous decay =
        new Continuous() {
          @Override
          public double derivative(double time) {
            return -value() / 20;
          }

          @Override
          public void afterEachStep() {
            if (value() < 10) {
              stopInteg();
            }
          }
        };
    decay.startInteg(100);
    new Event() {
      @Override
      public void actions() {
        Sim.stop();
      }
    }.schedule(50);
    Network.run(node -> node.absorb(decay.value()));
  }

  @Duration(1)
  private static final class Echo extends Event {
    @Unit final Node node;

    Echo(Node node) {
      this.node = node;
    }

    @Override
    public void actions() {
      node.absorb(Sim.time());
      System.out.println("echo " + node);
    }
  }

  /** Its successor sorts before it, and yet runs after it. */
  private static final class Lazy extends Event {
    @Unit final Node node;

    Lazy(Node node) {
      this.node = node;
      setPriority(2);
    }

    @Override
    public void actions() {
      new Echo(node).schedule(0);
    }
  }

  @Duration(1)
  private static final class FieldUser extends Event {
    @Unit final Node node;

    FieldUser(Node node) {
      this.node = node;
    }

    @Override
    public void actions() {
      node.step(sim.time());
      System.out.println(node + " running " + eventTime + " " + priority);
      if (node.steps < Network.STEPS) {
        priority = (int) (node.value() * 3);
        schedule(1);
        System.out.println("scheduled " + eventTime + " " + time() + " " + priority());
      }
    }
  }
}
