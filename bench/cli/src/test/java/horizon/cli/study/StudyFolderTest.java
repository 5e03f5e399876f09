package horizon.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.cli.study.file.Study;
import horizon.cli.study.store.Result;
import horizon.cli.study.store.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFolderTest {
  private static final String TEXT =
      "command = ['Main', '{x}']\nreplications = 5\n[parameters]\nx = ['@a']\n[metrics]\nm = '(.)'";

  /** As the first release wrote it. */
  private static final String FORMAT_1 =
      """
      {"formatVersion":1,"study":{"workload":"","host":"ssj","parameters":[{"name":"x","values":["@a"]}],\
      "arguments":["Main","{x}"],"metrics":[{"name":"m","pattern":"(.)"}],"replications":5,"seed":"1",\
      "timeout":"Infinity","agent":""}}
      {"run":3,"problem":"","values":["-6"],"seconds":0.5,"threads":1,"sharedJvm":true}
      {"run":1,"problem":"","values":["1"],"seconds":0.5,"threads":1,"sharedJvm":true}
      {"run":2,"problem":"","values":["2e0"],"seconds":0.5,"threads":1,"sharedJvm":false}
      {"run":4,"problem":"","values":["-ä"],"seconds":0.5,"threads":2,"sharedJvm":false}
      {"run":5,"problem":"exit code 1","values":[""],"seconds":0.5,"threads":1,"sharedJvm":false}
      """;

  @TempDir Path project;
  @TempDir Path out;
  private Study study;
  private Path journal;

  @BeforeEach
  void storeAStudy() throws IOException {
    study = StudyFileTest.read(project, TEXT);
    journal = Files.writeString(out.resolve("journal.jsonl"), FORMAT_1);
  }

  private StudyFolder open(Study which) throws IOException {
    return new StudyFolder(out, "title", which);
  }

  @Test
  void aStoredStudyOpensWholeAndGivesItsTables() throws IOException {
    try (StudyFolder folder = open(study)) {
      folder.publish();
    }
    assertThat(Files.readAllLines(out.resolve("results.csv")))
        .hasSize(6)
        .startsWith("run,x,replication,seed,m,status,problem")
        .endsWith(
            "3,'@a,3," + study.seedOf(2) + ",-6,ok,",
            "4,'@a,4," + study.seedOf(3) + ",'-ä,ok,",
            "5,'@a,5," + study.seedOf(4) + ",,failed,exit code 1");
    // The deviation of 1, 2 and -6 is the root of 19, and t for two degrees of freedom is 4.30265.
    List<String> summary = Files.readAllLines(out.resolve("summary.csv"));
    assertThat(summary.get(0))
        .isEqualTo("x,runs_ok,runs_failed,m_n,m_mean,m_sd,m_ci95_low,m_ci95_high");
    assertThat(summary.get(1)).matches("'@a,4,1,3,-1.0,4.35889\\d*,-11.8281\\d*,9.8281\\d*");
  }

  @Test
  void aJournalThatIsCutAnywhereGoesOn() throws IOException {
    byte[] bytes = Files.readAllBytes(journal);
    var added = new Result(5, "", List.of("7"), 1, 1, true);
    for (int length = 0; length < bytes.length; length += 7) {
      Files.write(journal, Arrays.copyOf(bytes, length));
      long lines =
          FORMAT_1.substring(0, Math.max(0, length - 1)).chars().filter(c -> c == '\n').count();
      int kept;
      try (StudyFolder folder = open(study)) {
        kept = folder.results().size();
        assertThat((long) kept).isBetween(lines - 1, lines);
        folder.record(added);
      }
      try (StudyFolder folder = open(study)) {
        assertThat(folder.results()).hasSize(kept + 1).endsWith(added);
      }
    }
  }

  @Test
  void aChangedStudyIsRefusedButNotANewComment() throws IOException {
    Study changed = StudyFileTest.read(project, TEXT.replace("'@a'", "'@b'"));
    assertThatThrownBy(() -> open(changed)).hasMessageContaining("has changed (its parameters)");
    assertThat(journal).hasContent(FORMAT_1);
    try (StudyFolder folder = open(StudyFileTest.read(project, "# mine\r\n" + TEXT))) {
      assertThat(folder.results()).hasSize(5);
      assertThatThrownBy(() -> open(study)).hasMessageContaining("another study is running");
    }
  }

  @Test
  void whatIsNewerDamagedOrNotAStudysIsLeftAlone() throws IOException {
    Files.writeString(journal, FORMAT_1.replace("Version\":1", "Version\":2"));
    assertThatThrownBy(() -> open(study)).hasMessageContaining("has format 2");
    Files.writeString(journal, FORMAT_1.replace("\"run\":1", "\"run\":"));
    assertThatThrownBy(() -> open(study)).hasMessageContaining("damaged in line 3");
    Path mine = Files.move(journal, out.resolve("results.csv"));
    assertThatThrownBy(() -> open(study)).hasMessageContaining("would be overwritten");
    assertThat(mine).isNotEmptyFile();
  }
}
