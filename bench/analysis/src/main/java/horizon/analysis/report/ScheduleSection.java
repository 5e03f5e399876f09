package horizon.analysis.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import horizon.analysis.Analysis;
import horizon.analysis.Excerpt;
import horizon.analysis.Format;
import horizon.analysis.Optimum;
import horizon.analysis.html.Html;
import horizon.analysis.replay.Schedule;
import horizon.analysis.trace.TracedEvent;
import java.util.ArrayList;
import java.util.List;

/** The page's timeline, and what the solver has found. */
final class ScheduleSection {
  private final Analysis analysis;
  private final Excerpt excerpt;
  private final List<TracedEvent> events;

  ScheduleSection(Analysis analysis) {
    this.analysis = analysis;
    excerpt = analysis.excerpt();
    events = excerpt.stretch().events();
  }

  Html html() {
    String which =
        excerpt.isWhole()
            ? "All %s events.".formatted(Format.count(events.size()))
            : "Events %s to %s."
                .formatted(
                    Format.count(excerpt.stretch().first() + 1),
                    Format.count(excerpt.stretch().end()));
    return Page.section(
        "Schedule",
        Html.of(
                "p",
                Html.of("span", which + " Ctrl and the wheel zoom, dragging moves."),
                button("zoom-in", "Zoom in"),
                button("zoom-out", "Zoom out"),
                button("zoom-all", "All"))
            .with("class", "tools"),
        Html.of("canvas", "The timeline needs JavaScript.")
            .with("id", "timeline")
            .with("tabindex", 0),
        Html.of("p").with("id", "pointed").with("class", "quiet"),
        Html.of("figcaption").with("id", "legend"),
        optimum(),
        Html.data("schedules", data()),
        Html.resource("script", ScheduleSection.class, "timeline.js"));
  }

  private static Html button(String id, String text) {
    return Html.of("button", text).with("id", id).with("type", "button");
  }

  private Object optimum() {
    Optimum optimum = excerpt.optimum();
    if (optimum == null) {
      return Html.of(
          "p", excerpt.unsolved().isEmpty() ? "The optimum was not sought." : excerpt.unsolved());
    }
    List<List<String>> rows = new ArrayList<>();
    Schedule traced = excerpt.tracedOn(analysis.threads());
    if (traced != null) {
      rows.add(row("Measured", traced, optimum));
    }
    rows.add(row("Replayed", excerpt.replayed(), optimum));
    String dropped =
        optimum.droppedEvents() == 0
            ? ""
            : " %s small events were dropped and spread evenly; they could add %s more."
                .formatted(
                    Format.count(optimum.droppedEvents()), Format.time(optimum.droppingError()));
    rows.add(
        List.of(
            "Optimal",
            Format.time(optimum.nanos()),
            "No overheads. The gap to the proven bound is %s, after %s on %s.%s"
                .formatted(
                    Format.number(100 * optimum.gap()) + "%",
                    Format.time(optimum.solveSeconds() * 1e9),
                    optimum.pieces() == 1 ? "one piece" : optimum.pieces() + " pieces",
                    dropped)));
    rows.add(
        List.of(
            "Relaxation 1",
            Format.time(optimum.overloadedNanos()),
            "A bound in which a thread may be overloaded for a while."));
    rows.add(
        List.of(
            "Relaxation 2",
            Format.time(optimum.criticalPathNanos()),
            "The critical path, on any number of threads. At most %s events run at once."
                .formatted(Format.count(optimum.mostAtOnce()))));
    return Html.of(
            "div", Html.table(List.of("On " + analysis.threads() + " threads", "Takes", ""), rows))
        .with("class", "bounds");
  }

  private static List<String> row(String name, Schedule schedule, Optimum optimum) {
    return List.of(
        name,
        Format.time(schedule.length()),
        Format.percent(Math.max(0, optimum.distanceOf(schedule))) + " longer than the optimum.");
  }

  private JsonObject data() {
    List<String> types = new ArrayList<>();
    analysis.subject().sample().types().forEach(type -> types.add(type.type().name()));
    types.retainAll(events.stream().map(event -> event.type().name()).distinct().toList());
    var names = new JsonArray();
    types.forEach(type -> names.add(Format.name(type)));
    var described = new JsonArray();
    for (TracedEvent event : events) {
      var one = new JsonArray();
      one.add(types.indexOf(event.type().name()));
      one.add(
          "event %s, from %s to %s in the model's time"
              .formatted(TracedEvent.label(event.id()), event.start(), event.completion()));
      described.add(one);
    }
    var schedules = new JsonArray();
    Schedule traced = excerpt.traced();
    if (traced != null) {
      schedules.add(
          track(
              excerpt.isWhole() ? "Measured" : "Measured, among other events,",
              excerpt.tracedThreads(),
              traced));
    }
    schedules.add(track("Replayed", analysis.threads(), excerpt.replayed()));
    Optimum optimum = excerpt.optimum();
    if (optimum != null) {
      schedules.add(track("Optimal", analysis.threads(), optimum.schedule()));
    }
    var json = new JsonObject();
    json.add("types", names);
    json.add("events", described);
    json.add("schedules", schedules);
    return json;
  }

  private JsonObject track(String name, int threads, Schedule schedule) {
    var bars = new JsonArray();
    for (int event = 0; event < events.size(); event++) {
      if (schedule.thread(event) >= 0) {
        var bar = new JsonArray();
        bar.add(event);
        bar.add(schedule.thread(event));
        bar.add(Math.round(schedule.begin(event)));
        bar.add(Math.round(schedule.end(event)));
        bars.add(bar);
      }
    }
    var json = new JsonObject();
    json.addProperty(
        "title", "%s on %d threads: %s".formatted(name, threads, Format.time(schedule.length())));
    json.add("bars", bars);
    return json;
  }
}
