package horizon.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Installation;
import horizon.cli.study.file.Study;
import horizon.cli.study.file.StudyFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
  static final String TEXT =
      """
      command = ["-cp", "model.jar", "com.acme.Main",
        "{rate}", "--mode={mode}", "{seed}", '{{rate}}', '{"a": 1}']
      replications = 3
      [parameters]
      rate = [1, 0.5, 1e-3]
      mode = ["ä {seed}", true]
      [metrics]
      delay = 'mean delay: (\\S+)'
      """;

  @TempDir Path folder;

  static Study read(Path folder, String text) throws IOException {
    return new StudyFile(Files.writeString(folder.resolve("study.toml"), text)).read();
  }

  @Test
  void eachRunGetsItsValuesAsTheyAre() throws IOException {
    Study study = read(folder, TEXT);
    assertThat(study.runs()).isEqualTo(18);
    assertThat(study.fill(study.arguments(), 13).subList(3, 8))
        .containsExactly("0.001", "--mode=ä {seed}", "" + study.seedOf(1), "{rate}", "{\"a\": 1}");
  }

  @Test
  void seedsFitAnIntDifferAndNeverChange() throws IOException {
    Study study = read(folder, TEXT.replace("= 3", "= 100000"));
    assertThat(IntStream.range(0, 100_000).map(study::seedOf).filter(seed -> seed > 0).distinct())
        .hasSize(100_000);
    assertThat(study.seedOf(0)).isEqualTo(515_742_706);
    assertThat(read(folder, "seed = 2\n" + TEXT).seedOf(0)).isNotEqualTo(study.seedOf(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileReadsTheSameHoweverItWasSaved(Charset charset) throws IOException {
    String saved = "\uFEFF" + TEXT.replace("\n", " \r\n").replace(" = ", "\u00A0=\t");
    Path file = Files.write(folder.resolve("saved.toml"), saved.getBytes(charset));
    assertThat(new StudyFile(file).read()).isEqualTo(read(folder, TEXT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "replications | replicatons | line 3: unknown key 'replicatons'; did you mean 'replications'",
        "{mode} | {mood} | line 2: unknown placeholder 'mood'",
        "--mode={mode} | fast | line 6: the parameter is unused",
        "(\\S+) | (\\S+ | line 8: bad pattern",
        "(\\S+) | \\S+ | line 8: the pattern needs a group",
        "'mean delay: (\\S+)' | \"delay: (\\S+)\" | single quotes",
        "'mean delay: (\\S+)' | ‘delay: (.*)’ | line 8: it has curly quotes",
        "delay = | rate = | line 8: the results already have a column",
        "delay = 'mean delay: (\\S+)' | timeout = 5 | line 8: timeout belongs above",
        "= 3 | = 0 | line 3: replications must be a whole number",
        "= 3 | = 500001 | line 5: with rate the study has more than the limit of a million runs",
        "= 3 | = 99999999999 | line 3: that is more than the limit of a million",
        "replications = 3 | timeout = 'soon' | line 3: timeout must be",
        "replications = 3 | version = 2 | line 3: this release reads version 1",
        "replications = 3 | workload = 'lte' | line 3: give either",
        "[1, 0.5, 1e-3] | [] | line 5: rate has no values",
        "[1, 0.5, 1e-3] | [1, 1] | line 5: rate has a value twice",
        "[1, 0.5, 1e-3] | [[1]] | line 5: rate takes only",
        "[1, 0.5, 1e-3] | [1; 2] | line 5"
      })
  void aMistakeIsNamedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(folder, TEXT.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWorkloadThatIsGivenASeedGetsNoSecond() throws IOException {
    assertThat(read(folder, "workload = 'lte'\narguments = ['seed=4']").arguments())
        .containsExactly("seed=4");
  }

  @Test
  void theExampleIsTheThesissStudy() {
    Path file = Installation.locate().root().resolve("wireless-models/study/study.toml");
    Study study = new StudyFile(file).read();
    assertThat(study.runs()).isEqualTo(270);
    assertThat(study.fill(study.arguments(), 269))
        .endsWith("rate=10", "speed=10", "seed=" + study.seedOf(29));
  }
}
