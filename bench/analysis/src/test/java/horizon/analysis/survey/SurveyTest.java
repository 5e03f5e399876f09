package horizon.analysis.survey;

import static horizon.analysis.MadeUp.MILLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import horizon.analysis.MadeUp;
import horizon.analysis.survey.CostHistogram.Bin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyTest {
  @TempDir Path folder;

  @Test
  void concurrencyIsAsThePaperDefinesIt() throws IOException {
    var random = new SplittableRandom(1);
    int[] starts = random.ints(500, 0, 200).sorted().toArray();
    int[] durations = random.ints(starts.length, 0, 9).toArray();
    var trace = new MadeUp(folder, "sequential");
    var expected = new IntSummaryStatistics();
    for (int event = 0; event < starts.length; event++) {
      int from = starts[event];
      int to = from + durations[event];
      trace.event("A", event, from, durations[event], 1);
      expected.accept((int) Arrays.stream(starts).filter(s -> from <= s && s <= to).count());
    }
    Concurrency found = trace.survey().concurrency();
    assertThat(found.mean()).isCloseTo(expected.getAverage(), within(1e-9));
    assertThat(found.most()).isEqualTo(expected.getMax());
    double span = starts[starts.length - 1] - starts[0];
    assertThat(found.estimate()).isCloseTo(Arrays.stream(durations).sum() / span, within(1e-9));
  }

  @Test
  void theHistogramHasEachEventAndItsTime() throws IOException {
    var trace = new MadeUp(folder, "sequential");
    for (long nanos : new long[] {1000, 1999, 5000}) {
      trace.event("A", 1, 0, 0, nanos);
    }
    assertThat(trace.survey().costs().bins())
        .containsExactly(new Bin(1000, 2, 2999), new Bin(2000, 0, 0), new Bin(5000, 1, 5000));
  }

  @Test
  void aLongTraceIsSampledWithoutMissingItsOneCostlyEvent() throws IOException {
    var trace = new MadeUp(folder, "sequential");
    int events = 800_000;
    for (int event = 0; event < events; event++) {
      trace.event("A", 1, event, 0, event == 555_555 ? 500 * MILLI : 1000);
    }
    Survey survey = trace.survey();
    assertThat(survey.events()).isEqualTo(events);
    assertThat(survey.sample().stream().mapToInt(stretch -> stretch.events().size()).sum())
        .isLessThan(events / 2);
    assertThat(survey.sample()).anyMatch(stretch -> stretch.handlerNanos() > 500 * MILLI);
  }

  @Test
  void aTraceWithoutEventsIsRefused() {
    assertThatThrownBy(() -> new MadeUp(folder, "auto").survey()).hasMessageContaining("no events");
  }
}
