package horizon.analysis.report;

import horizon.analysis.Analysis;
import horizon.analysis.Format;
import horizon.analysis.advice.Finding;
import horizon.analysis.html.Chart;
import horizon.analysis.html.Html;
import horizon.analysis.replay.Overheads;
import horizon.analysis.replay.Prediction.SpeedUp;
import horizon.analysis.survey.Concurrency;
import horizon.analysis.survey.CostHistogram.Bin;
import horizon.analysis.survey.Survey;
import horizon.analysis.survey.TypeSummary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** {@code report.html}. */
final class Page {
  static final String GENERATOR = "horizon analyze";

  private static final int MOST_TYPES = 40;
  private static final int LONGEST_SUGGESTIONS = 100_000;

  private final Analysis analysis;
  private final Survey baseline;

  private Page(Analysis analysis) {
    this.analysis = analysis;
    baseline = analysis.subject().baseline();
  }

  static String of(Analysis analysis, String suggested) {
    var page = new Page(analysis);
    String title = Format.name(analysis.subject().title());
    return Html.page(
        GENERATOR,
        "Horizon: " + title,
        page.header(title),
        Html.of("div", page.speedUp(), page.costs()).with("class", "pair"),
        new ScheduleSection(analysis).html(),
        page.findings(),
        Html.of("div", page.concurrency(), page.overheads()).with("class", "pair"),
        page.types(),
        section(
            "Suggested durations",
            Html.of("p", "Observed, not proven. The same text is in the file beside this page."),
            Html.of(
                "pre", suggested.substring(0, Math.min(suggested.length(), LONGEST_SUGGESTIONS)))));
  }

  static Html section(String heading, Object... content) {
    return Html.of("section", Html.of("h2", heading), List.of(content));
  }

  private Html header(String title) {
    var verdict = new Verdict(analysis);
    return Html.of(
        "header",
        Html.of("h1", title),
        Html.of("p", verdict.measured() + ".").with("class", "quiet"),
        Html.of("p", verdict.headline() + ".")
            .with("class", verdict.threadsHelp() ? "verdict good" : "verdict"),
        verdict.prospects().stream().map(line -> Html.of("p", line)).toList(),
        analysis.notes().stream()
            .map(note -> Html.of("p", Format.name(note)).with("class", "quiet"))
            .toList());
  }

  private Html speedUp() {
    Collection<SpeedUp> speedUps = analysis.speedUps().values();
    List<Chart.Series> series = new ArrayList<>();
    series.add(series("This run", speedUps, SpeedUp::ofProcess));
    series.add(series("A much longer run", speedUps, SpeedUp::ofLongRun));
    if (!analysis.portedSpeedUps().isEmpty()) {
      series.add(
          series("Ported as suggested", analysis.portedSpeedUps().values(), SpeedUp::ofProcess));
    }
    List<String> threads = analysis.speedUps().keySet().stream().map(String::valueOf).toList();
    List<List<String>> rows = new ArrayList<>();
    for (Chart.Series one : series) {
      rows.add(after(one.name(), one.values().stream().map(Format::speedUp).toList()));
    }
    return section(
        "Predicted speed-up",
        new Chart("threads", threads, series, value -> Format.number(value) + "×").lines(),
        Html.table(after("Threads", threads), rows));
  }

  private static <T> Chart.Series series(
      String name, Collection<T> all, ToDoubleFunction<T> value) {
    return new Chart.Series(name, all.stream().map(value::applyAsDouble).toList());
  }

  private static List<String> after(String first, List<String> rest) {
    List<String> all = new ArrayList<>(List.of(first));
    all.addAll(rest);
    return all;
  }

  private Html costs() {
    List<Bin> bins = baseline.costs().bins();
    double loopNanos = analysis.prediction().loopNanos();
    var chart =
        new Chart(
            "processing time, from",
            bins.stream().map(bin -> Format.time((double) bin.fromNanos())).toList(),
            List.of(
                series("Share of events", bins, bin -> (double) bin.events() / baseline.events()),
                series("Share of the run time", bins, bin -> bin.nanos() / loopNanos)),
            share -> Format.number(100 * share) + "%");
    return section(
        "Event costs",
        chart.bars(),
        Html.of(
            "p",
            "Handlers take %s of the event loop's %s. The rest is the host's."
                .formatted(
                    Format.percent(Math.min(1, baseline.handlerNanos() / loopNanos)),
                    Format.time(loopNanos))));
  }

  private Html findings() {
    return section(
        "What holds it back",
        Html.of(
            "p",
            "“Lost” is a share of the time of %d threads, in a replay of the whole run."
                .formatted(analysis.threads())),
        findings(Finding.Topic.RUN, "The run as a whole", "Nothing of note."),
        findings(Finding.Topic.BLOCKER, "Event types that block the barrier", "None."),
        findings(
            Finding.Topic.SITE,
            "Fields and calls that cause conflicts or ordering",
            analysis.subject().sample().isParallel()
                ? "None was seen."
                : "Only events that have run in parallel show these."));
  }

  private List<Html> findings(Finding.Topic topic, String heading, String ifNone) {
    List<List<Object>> rows = new ArrayList<>();
    for (Finding finding : analysis.findings()) {
      if (finding.topic() == topic) {
        List<Html> places = finding.places().stream().map(place -> Html.of("code", place)).toList();
        String lost = Double.isNaN(finding.share()) ? "all gain" : Format.percent(finding.share());
        rows.add(List.of(lost, List.of(finding.what(), places), finding.advice()));
      }
    }
    Html table =
        Html.of("div", Html.table(List.of("Lost", "Finding", "What to do"), rows))
            .with("class", "findings");
    return List.of(Html.of("h3", heading), rows.isEmpty() ? Html.of("p", ifNone) : table);
  }

  private Html concurrency() {
    Concurrency metrics = analysis.withDurations().concurrency();
    return section(
        "Concurrency",
        Html.of(
            "p",
            "C(e) counts the events that start within the duration of e, e included. It bounds the"
                + " barrier's gain, but not the guard's. Times are in the model's unit."),
        Html.table(
            List.of("Metric", "Value"),
            List.of(
                List.of("Mean of C(e)", Format.number(metrics.mean())),
                List.of("Cmax", Format.count(metrics.most())),
                List.of("Event density, D", Format.number(metrics.density())),
                List.of("Mean duration", Format.number(metrics.meanDuration())),
                List.of("D × mean duration", Format.number(metrics.estimate())))));
  }

  private Html overheads() {
    Overheads overheads = analysis.prediction().overheads();
    return section(
        "Overheads",
        Html.of(
            "p",
            analysis.areOverheadsMeasured()
                ? "Measured on this machine with %d threads. The prediction takes them to hold for any number."
                    .formatted(analysis.subject().sample().firstRun().threads())
                : "There was no parallel run long enough to measure them, so these are the usual ones."),
        Html.table(
            List.of("Overhead", "Value"),
            List.of(
                List.of(
                    "Dispatching and retiring an event", Format.time(overheads.perEventNanos())),
                List.of("A handler's time in parallel", Format.speedUp(overheads.slowdown())),
                List.of("Warming up", Format.time(overheads.warmUpNanos())))));
  }

  private Html types() {
    List<List<Object>> rows = new ArrayList<>();
    for (TypeSummary type : baseline.types().stream().limit(MOST_TYPES).toList()) {
      rows.add(
          List.of(
              Html.of("code", Format.name(type.type().name())),
              Format.count(type.events()),
              Format.time((double) type.nanos() / type.events()),
              Format.percent(type.nanos() / analysis.prediction().loopNanos()),
              type.type().isDeclared() ? Format.number(type.meanDuration()) : "undeclared",
              type.hasDelays() ? Format.number(type.leastDelay()) : "none"));
    }
    int others = baseline.types().size() - rows.size();
    return section(
        "Event types",
        Html.table(
            List.of("Type", "Events", "Mean cost", "Run time", "Mean duration", "Least delay"),
            rows),
        others > 0 ? Html.of("p", Format.count(others) + " more take less time.") : "");
  }
}
