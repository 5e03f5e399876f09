package horizon.analysis.trace;

import com.google.gson.stream.JsonWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;

/** Writes events in Chrome's trace format, which Perfetto opens. Each run is a process. */
public final class ChromeTrace implements Closeable {
  private record Track(int run, int thread) {}

  private final JsonWriter json;
  private final Set<Track> named = new HashSet<>();

  public ChromeTrace(Writer out) throws IOException {
    json = new JsonWriter(out);
    json.beginObject().name("displayTimeUnit").value("ns").name("traceEvents").beginArray();
  }

  public void add(TracedEvent event) throws IOException {
    TracedRun run = event.run();
    if (named.add(new Track(run.number(), event.thread()))) {
      String title = "run %d: %s, sync=%s".formatted(run.number(), run.host(), run.sync());
      name(event, "process_name", title);
      name(event, "thread_name", event.thread() == 0 ? "home" : "worker " + event.thread());
    }
    begin(event, "X", event.type().name());
    json.name("ts").value(micros(event.beganNanos()));
    json.name("dur").value(micros(event.nanos() + event.waitedNanos()));
    json.name("args").beginObject().name("event").value(TracedEvent.label(event.id()));
    if (event.parent() != 0) {
      json.name("parent").value(TracedEvent.label(event.parent()));
    }
    json.name("units").beginArray();
    for (int unit : event.units()) {
      json.value(unit);
    }
    json.endArray();
    time("start", event.start());
    time("completion", event.completion());
    if (event.waitedNanos() != 0) {
      json.name("waited (us)").value(micros(event.waitedNanos()));
    }
    json.endObject().endObject();
  }

  private void name(TracedEvent event, String what, String name) throws IOException {
    begin(event, "M", what);
    json.name("args").beginObject().name("name").value(name).endObject().endObject();
  }

  private void begin(TracedEvent event, String phase, String name) throws IOException {
    json.beginObject().name("ph").value(phase).name("name").value(name);
    // Perfetto takes thread zero for the system's idle thread.
    json.name("pid").value(event.run().number()).name("tid").value(event.thread() + 1L);
  }

  /** JSON has no number for infinity, at which SSJ can schedule. */
  private void time(String name, double time) throws IOException {
    if (Double.isFinite(time)) {
      json.name(name).value(time);
    } else {
      json.name(name).value(Double.toString(time));
    }
  }

  private static BigDecimal micros(long nanos) {
    return BigDecimal.valueOf(nanos, 3);
  }

  @Override
  public void close() throws IOException {
    json.endArray().endObject().close();
  }
}
