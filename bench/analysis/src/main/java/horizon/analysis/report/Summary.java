package horizon.analysis.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import horizon.analysis.Analysis;
import horizon.analysis.Excerpt;
import horizon.analysis.Optimum;
import horizon.analysis.advice.Finding;
import horizon.analysis.replay.Overheads;
import horizon.analysis.replay.Prediction.SpeedUp;
import horizon.analysis.replay.Schedule;
import horizon.analysis.survey.Concurrency;
import horizon.analysis.survey.Survey;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** {@code summary.json}. Its keys are public. */
final class Summary {
  private static final int FORMAT_VERSION = 1;

  private Summary() {}

  static String of(Analysis analysis) {
    Survey baseline = analysis.subject().baseline();
    var verdict = new Verdict(analysis);
    var json = new JsonObject();
    json.addProperty("formatVersion", FORMAT_VERSION);
    json.add("predictedSpeedup", byThreads(analysis.speedUps(), SpeedUp::ofProcess));
    json.add("predictedLongRunSpeedup", byThreads(analysis.speedUps(), SpeedUp::ofLongRun));
    json.add("predictedPortedSpeedup", byThreads(analysis.portedSpeedUps(), SpeedUp::ofProcess));
    json.addProperty("verdict", verdict.headline());
    json.addProperty("threadsHelp", verdict.threadsHelp());
    json.addProperty("model", analysis.subject().title());
    json.addProperty("host", baseline.firstRun().host());
    json.addProperty("runs", baseline.runs());
    json.addProperty("events", baseline.events());
    json.addProperty("seconds", seconds(analysis.prediction().processNanos()));
    json.addProperty("loopSeconds", seconds(analysis.prediction().loopNanos()));
    json.addProperty("handlerSeconds", seconds(baseline.handlerNanos()));
    json.addProperty("threads", analysis.threads());
    json.add("overheads", overheads(analysis));
    json.add("concurrency", concurrency(analysis.withDurations().concurrency()));
    json.add("optimalSchedule", optimum(analysis.excerpt(), analysis.threads()));
    var findings = new JsonArray();
    analysis.findings().forEach(finding -> findings.add(finding(finding)));
    json.add("findings", findings);
    json.add("notes", texts(analysis.notes()));
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }

  private static JsonObject byThreads(Map<Integer, SpeedUp> all, ToDoubleFunction<SpeedUp> which) {
    var json = new JsonObject();
    all.forEach(
        (threads, speedUp) ->
            json.addProperty(threads.toString(), number(which.applyAsDouble(speedUp))));
    return json;
  }

  private static JsonObject overheads(Analysis analysis) {
    Overheads overheads = analysis.prediction().overheads();
    var json = new JsonObject();
    json.addProperty("measured", analysis.areOverheadsMeasured());
    json.addProperty("secondsPerEvent", seconds(overheads.perEventNanos()));
    json.addProperty("slowdown", number(overheads.slowdown()));
    json.addProperty("warmUpSeconds", seconds(overheads.warmUpNanos()));
    return json;
  }

  private static JsonObject concurrency(Concurrency concurrency) {
    var json = new JsonObject();
    json.addProperty("mean", number(concurrency.mean()));
    json.addProperty("max", concurrency.most());
    json.addProperty("eventDensity", number(concurrency.density()));
    json.addProperty("meanDuration", number(concurrency.meanDuration()));
    json.addProperty("estimate", number(concurrency.estimate()));
    return json;
  }

  private static @Nullable JsonObject optimum(Excerpt excerpt, int threads) {
    Optimum optimum = excerpt.optimum();
    if (optimum == null) {
      return null;
    }
    var json = new JsonObject();
    json.addProperty("events", excerpt.stretch().events().size());
    json.addProperty("seconds", seconds(optimum.nanos()));
    json.addProperty("gap", number(optimum.gap()));
    json.addProperty("pieces", optimum.pieces());
    json.addProperty("droppedEvents", optimum.droppedEvents());
    json.addProperty("droppingErrorSeconds", seconds(optimum.droppingError()));
    json.addProperty("relaxation1Seconds", seconds(optimum.overloadedNanos()));
    json.addProperty("relaxation2Seconds", seconds(optimum.criticalPathNanos()));
    json.addProperty("mostAtOnce", optimum.mostAtOnce());
    json.addProperty("solveSeconds", number(optimum.solveSeconds()));
    json.addProperty("replayedDistance", number(optimum.distanceOf(excerpt.replayed())));
    Schedule traced = excerpt.tracedOn(threads);
    json.addProperty("tracedDistance", traced == null ? null : number(optimum.distanceOf(traced)));
    return json;
  }

  private static JsonObject finding(Finding finding) {
    var json = new JsonObject();
    json.addProperty("topic", finding.topic().name().toLowerCase(Locale.ROOT));
    json.addProperty("what", finding.what());
    json.addProperty("share", number(finding.share()));
    json.add("places", texts(finding.places()));
    json.addProperty("advice", finding.advice());
    return json;
  }

  private static JsonArray texts(List<String> texts) {
    var json = new JsonArray();
    texts.forEach(json::add);
    return json;
  }

  private static @Nullable Double seconds(double nanos) {
    return number(nanos / 1e9);
  }

  private static @Nullable Double number(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, new MathContext(4)).doubleValue() : null;
  }
}
