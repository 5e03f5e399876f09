package horizon.cli.jist;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.cli.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged command and agent, on the user's JiST. */
class JistCommandIT {
  private static final String PARALLEL = "--agent sync=barrier,isolation=declared,threads=2 ";

  @TempDir Path project;

  private Outcome horizon(String command) throws Exception {
    return Outcome.ofPackagedCommand(project, command.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lte seconds=0.1", "mesh rate=100 seconds=0.1"})
  void theWiringKeepsItsPromisesAndPrintsWhatSsjDoes(String workload) throws Exception {
    Outcome compared = horizon("compare --host jist " + PARALLEL + workload);
    assertThat(compared.code()).as(compared.toString()).isZero();
    assertThat(compared.out())
        .contains("identical", "sync=stock")
        .containsPattern("of which [1-9][\\d,]* overlapped");
    assertThat(horizon("run --host jist " + workload).out())
        .isNotEmpty()
        .isEqualTo(horizon("run " + workload).out());
  }

  @Test
  void aMissingModelIsNotCalledIdentical() throws Exception {
    String jars = System.getProperty("jist.classpath");
    Outcome outcome = horizon("compare -- -cp " + jars + " jist.runtime.Main com.acme.Missing");
    assertThat(outcome.code()).as(outcome.toString()).isEqualTo(4);
  }

  @Test
  void aWorkloadThatIsNotWiredIsRefused() throws Exception {
    Outcome outcome = horizon("run --host jist phold");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("phold is not wired for jist");
  }
}
