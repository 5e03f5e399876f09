package horizon.analysis.report;

import static horizon.analysis.MadeUp.MILLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import horizon.analysis.Analysis;
import horizon.analysis.MadeUp;
import horizon.analysis.replay.Mode;
import horizon.engine.declare.DurationsFile;
import horizon.engine.trace.TraceFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String HOSTILE =
      "</script><img src=x onerror=\"document.title='run'\"><!--\u001b[2J\nX.duration = 9";

  /** Uses the timeline, and notes on the page what came of it. */
  private static final String VISITOR =
      """
      <script>
      const timeline = document.getElementById("timeline"), box = timeline.getBoundingClientRect();
      const whole = timeline.dataset.span;
      document.getElementById("zoom-in").click();
      timeline.dispatchEvent(new PointerEvent("pointermove", {clientX: box.x + box.width / 3, clientY: box.y + 30}));
      const pixels = timeline.getContext("2d").getImageData(0, 30, timeline.width, 1).data;
      document.body.dataset.seen = [whole / timeline.dataset.span, document.images.length,
          pixels.some((value) => value === 0x35), document.getElementById("pointed").textContent.slice(0, 13)];
      </script>
      """;

  private static Analysis analysis;

  @TempDir Path folder;

  @BeforeAll
  static void analyse(@TempDir Path traces) throws IOException {
    var site = MadeUp.site(TraceFormat.ORDERED, HOSTILE, 3);
    var trace = new MadeUp(traces, "barrier").type(HOSTILE, 0, "this", HOSTILE);
    trace.type("com.acme.Step", TraceFormat.DECLARED);
    for (int event = 0; event < 60; event++) {
      trace.event(HOSTILE, -1, event, 0, 500 * MILLI).candidates(event, event % 3);
      trace.childOf(2 * event - 8).needsTurn(site, 0.5);
      trace.event("com.acme.Step", event % 5, event, 0, MILLI).childOf(2 * event - 7);
    }
    trace.event("com.acme.End", 1, Double.POSITIVE_INFINITY, 0, 0);
    analysis = Analysis.of(trace.subject(Mode.DECLARED), 2, 1);
  }

  @Test
  void namesStayTextInEveryOutput() throws Exception {
    List<Path> files = new OutputFolder(folder).write(analysis);
    assertThat(files.get(0))
        .content()
        .contains("&lt;/script&gt;&lt;img", "\\u003c/script")
        .doesNotContain("<img", "<!--", "\u001b", "http:", "https:");
    JsonObject summary =
        new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .create()
            .fromJson(Files.readString(files.get(1)), JsonObject.class);
    assertThat(summary.getAsJsonObject("predictedSpeedup").keySet())
        .containsExactly("1", "2", "4", "8", "16", "32", "64");
    assertThat(summary.getAsJsonObject("optimalSchedule").get("gap").getAsDouble())
        .isLessThan(0.01);
    DurationsFile.read(files.get(2).toString());
    assertThat(Files.readAllLines(files.get(2)).stream().filter(line -> line.matches("[^#].*")))
        .containsExactly("version = 1", "com.acme.Step.duration = 4");
    assertThat(new Verdict(analysis).text()).contains("</script>").doesNotContain("\u001b", "\nX.");
  }

  @Test
  void aSecondAnalysisReplacesOnlyWhatNobodyHasTouched() throws IOException {
    var out = new OutputFolder(folder);
    Path durations = out.write(analysis).get(2);
    assertThat(out.problem()).isEmpty();
    assertThat(out.write(analysis)).contains(durations);

    Files.writeString(durations, "# mine\n", StandardOpenOption.APPEND);
    assertThat(out.write(analysis)).doesNotContain(durations);
    assertThat(durations).content().endsWith("# mine\n");

    Files.writeString(folder.resolve("report.html"), "<p>My model's own report");
    assertThat(out.problem().orElseThrow()).contains("report.html", "overwritten");
    assertThat(new OutputFolder(durations.resolve("out")).problem().orElseThrow())
        .contains("a file");
  }

  @Test
  void inABrowserTheTimelineIsDrawnZoomsAndNamesAnEvent(@TempDir Path profile) throws Exception {
    Optional<Path> browser =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(bin -> Stream.of(Path.of(bin, "chromium"), Path.of(bin, "google-chrome")))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent(), "Chromium is on the PATH");
    Path page = new OutputFolder(folder).write(analysis).get(0);
    Files.writeString(page, VISITOR, StandardOpenOption.APPEND);
    List<String> command = new ArrayList<>(List.of(browser.get().toString(), "--headless"));
    for (String off : List.of("gpu", "quic", "background-networking", "component-update", "sync")) {
      command.add("--disable-" + off);
    }
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(
        List.of("--no-first-run", "--user-data-dir=" + profile, "--dump-dom", "" + page.toUri()));
    Path shown = folder.resolve("shown.html");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(shown.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(shown).replace("&lt;", "<").replace("&gt;", ">"))
        .contains("data-seen=\"2,0,true,</script><img\"", "<title>Horizon: made up</title>");
  }
}
