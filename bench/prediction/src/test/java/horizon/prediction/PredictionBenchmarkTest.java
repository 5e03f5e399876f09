package horizon.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.wireless.network.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PredictionBenchmarkTest {
  private static Score score(Contender contender, double threshold) {
    var run = new SequentialRun(Scenario.ofPaper(2050, 1));
    Predictor predictor = contender.create(run.kinds());
    for (int second = 1; second <= 2000; second++) {
      run.runUntil(second).forEach(predictor::learn);
    }
    return Score.of(predictor, threshold, IdealScheduler.calls(run.runUntil(2050), 2));
  }

  @Test
  void localOrderAdmitsMuchAndSeldomErrs() {
    Score score = score(Contender.LOCAL_10, 0.0001);
    assertThat(score.unsafe()).isGreaterThan(1000);
    assertThat(score.positiveRate()).isGreaterThan(0.45);
    assertThat(score.falsePositiveRate()).isLessThanOrEqualTo(0.001);
  }

  @Test
  void aPredictorThatAdmitsAllHasBothRatesAtOne() {
    Score score = score(Contender.GLOBAL_10, 2);
    assertThat(List.of(score.positiveRate(), score.falsePositiveRate())).containsOnly(1.0);
  }

  @Test
  void writesATableAndWellFormedPlots(@TempDir Path folder) throws Exception {
    Path table = folder.resolve("table");
    PredictionBenchmark.main(new String[] {"1", "0.002", table.toString(), folder.toString()});
    assertThat(Files.readString(table))
        .containsPattern("\n12\t.*\tLocal Order, 10 buckets(\t[\\d.]+% at [\\d.]+%){7}\t");
    var plot =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("heuristics-buckets.svg").toFile());
    assertThat(plot.getElementsByTagName("polyline").getLength()).isEqualTo(3 * 6);
  }
}
