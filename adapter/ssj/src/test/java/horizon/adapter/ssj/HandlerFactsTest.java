package horizon.adapter.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.api.Horizon;
import horizon.bytecode.HandlerReader;
import horizon.engine.HandlerFacts;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.stat.Tally;

class HandlerFactsTest {
  private static HandlerFacts read(Class<?> eventClass) {
    Class<?>[] loaded = HandlerFactsTest.class.getDeclaredClasses();
    Instrumentation jvm =
        (Instrumentation)
            Proxy.newProxyInstance(
                HandlerFactsTest.class.getClassLoader(),
                new Class<?>[] {Instrumentation.class},
                (proxy, method, arguments) -> method.getReturnType().isArray() ? loaded : null);
    return new HandlerReader(jvm, new SsjRules()).read(eventClass, "actions()V");
  }

  static class Plain extends Event {
    final Tally delays = new Tally();
    final List<Double> times = new ArrayList<>();

    @Override
    public void actions() {
      delays.add(Sim.time() - priority());
      Horizon.atRetirement(() -> times.add(1.0));
      new Stops().schedule(1);
    }
  }

  static final class InheritsPlain extends Plain {}

  static final class Stops extends Event {
    @Override
    public void actions() {
      Sim.stop();
    }
  }

  static final class StopsAtRetirement extends Event {
    @Override
    public void actions() {
      Horizon.atRetirement(Sim::stop);
    }
  }

  static final class SetsPriorityOfSuccessor extends Event {
    SetsPriorityOfSuccessor() {
      priority = 0;
    }

    @Override
    public void actions() {
      new SetsPriorityOfSuccessor().schedule(0);
    }
  }

  static class Policy {
    void apply(Event event) {}
  }

  static final class CancellingPolicy extends Policy {
    @Override
    void apply(Event event) {
      event.cancel();
    }
  }

  static final class CancelsThroughAnOverride extends Event {
    Policy policy;

    @Override
    public void actions() {
      policy.apply(this);
    }
  }

  static final class RunsUnknownCode extends Event {
    Runnable action;

    @Override
    public void actions() {
      action.run();
    }
  }

  static final class LazyStream {
    static final MRG32k3a STREAM = new MRG32k3a();

    private LazyStream() {}
  }

  static final class UsesLazyStream extends Event {
    @Override
    public void actions() {
      schedule(LazyStream.STREAM.nextDouble());
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Plain.class, InheritsPlain.class, UsesLazyStream.class})
  void aHandlerThatOnlySchedulesNeverCutsIn(Class<?> eventClass) {
    assertThat(read(eventClass).neverCutsIn()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Stops.class,
        StopsAtRetirement.class,
        SetsPriorityOfSuccessor.class,
        CancelsThroughAnOverride.class,
        RunsUnknownCode.class
      })
  void anyWayToCutInIsFound(Class<?> eventClass) {
    assertThat(read(eventClass).neverCutsIn()).isFalse();
  }

  @Test
  void anInitializerThatTakesASeedIsFound() {
    assertThat(read(UsesLazyStream.class).mustRunAlone()).isTrue();
    assertThat(read(Plain.class).mustRunAlone()).isFalse();
  }
}
