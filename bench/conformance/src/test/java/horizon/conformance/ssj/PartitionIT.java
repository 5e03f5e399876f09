package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horizon.conformance.jvm.Jdk;
import horizon.conformance.jvm.Jvms;
import horizon.conformance.jvm.Launch;
import horizon.conformance.jvm.Outcome;
import horizon.conformance.ssj.model.Mishap;
import horizon.conformance.ssj.model.Partitioned;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One model in several real JVMs, against the same in one JVM with no agent. */
class PartitionIT {
  private static final int SEEDS = Integer.getInteger("conformance.seeds", 12);

  @TempDir Path scratch;

  private Launch country(int towns) {
    return Ssj.launch(scratch, Partitioned.class, towns, SEEDS).briefly();
  }

  private Launch mishap(Mishap mishap) {
    return Ssj.launch(scratch, Mishap.class, mishap, 100).briefly();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2; 2; sync=optimistic,isolation=checked,threads=3",
        "4; 4; sync=barrier,threads=2",
        "9; 9; sync=sequential",
        "9; 3; sync=barrier,threads=2,protocol=global,linkdelay=100us",
        "5; 2; sync=stock,groups=0+2+3/1+4"
      })
  void givesTheOraclesResults(int towns, int jvms, String options) {
    List<Outcome> outcomes = new Jvms(scratch, jvms).run(country(towns), options);
    Jvms.assertIdentical(outcomes, country(towns).stock());
    assertThat(outcomes.get(0).out())
        .as("a message from the last town")
        .contains("/" + (towns - 1));
    if (options.contains("threads")) {
      assertThat(outcomes).allSatisfy(jvm -> assertThat(jvm.stats().overlapped()).isPositive());
    }
  }

  @Test
  void worksOnJava25() {
    Optional<Jdk> jdk = Jdk.find(25);
    assumeTrue(jdk.isPresent(), "JDK 25 is installed");
    Launch launch = country(2).on(jdk.get());
    Jvms.assertIdentical(new Jvms(scratch, 2).run(launch, "isolation=checked"), launch.stock());
  }

  @Test
  void oneJvmRunsThemInParallelAndLoadsNoTransport() {
    Outcome stock = country(3).stock();
    for (String options : List.of(Ssj.PARALLEL, "sync=optimistic,isolation=checked,threads=3")) {
      Outcome agent = country(3).underAgent(options).assertIdenticalTo(stock);
      assertThat(agent.stats().overlapped()).isPositive();
    }
    assertThat(mishap(Mishap.NONE).withJvmOption("-verbose:class").underAgent("").out())
        .contains("horizon.api.PostOffice")
        .doesNotContain("horizon.partition", "zmq", "zeromq");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "FALSE_LOOK_AHEAD; false look-ahead: at time 5.0, partition 2 sent partition 1 a message",
        "NO_LOOK_AHEAD; cannot advance past time 5.0: JVM [12] ",
        "EARLY_STOP; partition 2 stopped at time .*, before the run's end at 100.0",
        "NO_FINISH; before Partitions.finish"
      })
  void aFaultEndsEveryJvmWithItsCause(Mishap mishap, String cause) {
    Jvms.assertAllSay(new Jvms(scratch, 3).run(mishap(mishap), ""), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "EXCEPTION; JVM 2 \\(partition 2\\) has exited in the middle of the run",
        "EXCEPTION_BESIDE_A_THREAD; the thread that ran the model in JVM 2 .* has ended",
        "FAULTY_RECEIVER; partition 1 failed in delivering .* 6.0: .*NumberFormatException",
        "FAULTY_RESULT; partition 2 has a result of 1048577 bytes"
      })
  void anExceptionIsShownOnceAndEndsEveryJvm(Mishap mishap, String cause) {
    List<Outcome> outcomes = new Jvms(scratch, 3).run(mishap(mishap), "");
    Jvms.assertAllFail(outcomes, cause);
    assertThat(outcomes).filteredOn(jvm -> jvm.err().contains("\tat ")).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"DEATH", "DEATH_BETWEEN_RUNS"})
  void aJvmThatDiesTakesTheOthersAlong(Mishap mishap) {
    List<Outcome> outcomes = new Jvms(scratch, 3).run(mishap(mishap), "");
    assertThat(outcomes.get(2).exitCode()).isEqualTo(9);
    Jvms.assertAllSay(outcomes.subList(0, 2), "JVM 2 \\(partition 2\\) has died");
  }

  @Test
  void aJvmWithAnotherSecretNeverJoins() {
    Jvms jvms = new Jvms(scratch, 2);
    CompletableFuture<Outcome> leader = jvms.start(0, mishap(Mishap.NONE), "patience=5");
    Outcome stranger =
        jvms.start(1, mishap(Mishap.NONE), "keyfile=" + Jvms.newKeyfile(scratch)).join();
    Jvms.assertAllSay(List.of(stranger), "the same keyfile\\?");
    Jvms.assertAllSay(List.of(leader.join()), "JVM 1 \\(partition 2\\) never joined");
  }

  @Test
  void aLeaderThatNeverComesIsNamed() {
    Outcome alone = new Jvms(scratch, 3).start(1, mishap(Mishap.NONE), "patience=2").join();
    Jvms.assertAllSay(List.of(alone), "JVM 0 \\(partition 0\\) never joined: no answer from 127");
  }

  @Test
  void jvmsThatRunDifferentModelsAreRefused() {
    Jvms jvms = new Jvms(scratch, 2);
    CompletableFuture<Outcome> leader = jvms.start(0, mishap(Mishap.NONE), "");
    Outcome other = jvms.start(1, Ssj.launch(scratch, Mishap.class, Mishap.NONE, 99), "").join();
    Jvms.assertAllSay(List.of(leader.join(), other), "JVM 1 has another run than JVM 0");
  }
}
