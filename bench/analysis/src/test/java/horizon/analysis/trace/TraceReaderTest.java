package horizon.analysis.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import horizon.analysis.trace.TracedEvent.EventType;
import horizon.engine.trace.Details;
import horizon.engine.trace.Entry;
import horizon.engine.trace.Recorder;
import horizon.engine.trace.Site;
import horizon.engine.trace.TraceFile;
import horizon.engine.trace.TraceFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceReaderTest {
  private static final List<EventType> TYPES =
      List.of(
          new EventType("com.acme.Send", true, true, true, List.of()),
          new EventType("ä\"</script>\n", false, false, false, List.of("this", "node")));
  private static final List<Integer> TYPE_FLAGS =
      List.of(TraceFormat.DECLARED | TraceFormat.NEVER_CUTS_IN, TraceFormat.UNGUARDABLE);
  private static final Site SITE =
      new Site(
          TraceFormat.SUM, "the field a.B.c", new StackTraceElement("a.B", "d", "B.java", 300));
  private static final TracedSite SITE_AS_READ =
      new TracedSite(TracedSite.Kind.SUM, "the field a.B.c", "a.B", "d", "B.java", 300);

  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<TracedEvent> written = new ArrayList<>();
  private boolean wasCut;

  /** Two runs that take turns. */
  private byte[] write(int events) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var file = new TraceFile(bytes);
    List<TracedRun> runs =
        List.of(
            new TracedRun(1, "ssj", "auto", true, true, 2),
            new TracedRun(2, "jist", "local", true, true, 300));
    List<Recorder> recorders = new ArrayList<>();
    for (TracedRun run : runs) {
      Recorder recorder = file.beginRun(run.host(), run.sync(), TraceFormat.GUARDED, run.threads());
      TYPES.forEach(
          type ->
              recorder.addType(
                  type.name(), TYPE_FLAGS.get(TYPES.indexOf(type)), type.candidates()));
      recorders.add(recorder);
    }
    for (int i = 0; i < events; i++) {
      int run = random.nextInt(runs.size());
      record(runs.get(run), recorders.get(run));
    }
    recorders.get(0).end();
    file.close();
    return bytes.toByteArray();
  }

  private void record(TracedRun run, Recorder recorder) {
    double[] times = {0, 0, -0.0, 1.5, 1e300, Double.POSITIVE_INFINITY};
    Entry entry = new Entry();
    entry.type = random.nextInt(TYPES.size());
    entry.units = random.ints(random.nextInt(4)).toArray();
    entry.start = times[random.nextInt(times.length)];
    entry.completion = times[random.nextInt(times.length)];
    int parent = random.nextInt(written.size() + 1);
    entry.parent = parent == 0 ? 0 : written.get(parent - 1).id();
    entry.beganAt = System.nanoTime() - random.nextInt(1000);
    entry.nanos = random.nextLong(1L << random.nextInt(20));
    entry.waitedNanos = random.nextInt(2) * 12_345L;
    entry.thread = random.nextInt(run.threads());
    entry.ranAlone = random.nextBoolean();
    written.add(
        new TracedEvent(
            run,
            recorder.nextId(),
            entry.parent,
            TYPES.get(entry.type),
            Arrays.stream(entry.units).boxed().toList(),
            entry.start,
            entry.completion,
            entry.beganAt,
            entry.nanos,
            entry.waitedNanos,
            entry.thread,
            entry.ranAlone,
            random.nextBoolean() ? EventDetails.NONE : addDetails(entry)));
    recorder.add(entry);
  }

  private EventDetails addDetails(Entry entry) {
    Details details = new Details();
    entry.details = details;
    details.isExclusive = random.nextBoolean();
    details.stall = random.nextBoolean() ? SITE : null;
    details.stallOffset = details.stall == null ? 0 : random.nextInt(1000);
    details.candidates = random.ints(random.nextInt(3)).toArray();
    details.hold = random.nextBoolean() ? Double.NaN : 2.5;
    List<EventDetails.Dependency> dependencies = new ArrayList<>();
    for (int back = random.nextInt(3); back > 0; back--) {
      var dependency = new Details.Dependency(SITE, 1000L * back, 0, 0);
      dependency.eventsBack = back;
      details.put(dependencies.size(), dependency);
      dependencies.add(new EventDetails.Dependency(back, SITE_AS_READ, 1000L * back));
    }
    return new EventDetails(
        details.isExclusive,
        details.stall == null ? null : SITE_AS_READ,
        details.stallOffset,
        dependencies,
        Arrays.stream(details.candidates).boxed().toList(),
        details.hold);
  }

  private List<TracedEvent> read(byte[] bytes) throws IOException {
    List<TracedEvent> events = new ArrayList<>();
    try (TraceReader reader = TraceReader.open(Files.write(folder.resolve("trace"), bytes))) {
      for (TracedEvent event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
      wasCut = reader.isCut();
    }
    return events;
  }

  /** Wall-clock times are read as times since the file was begun. */
  private static TracedEvent shifted(TracedEvent e, long nanos) {
    return new TracedEvent(
        e.run(),
        e.id(),
        e.parent(),
        e.type(),
        e.units(),
        e.start(),
        e.completion(),
        e.beganNanos() + nanos,
        e.nanos(),
        e.waitedNanos(),
        e.thread(),
        e.ranAlone(),
        e.details());
  }

  @Test
  void everyEventComesBackAsItWasWritten() throws IOException {
    List<TracedEvent> events = read(write(20_000));
    assertThat(wasCut).isFalse();
    events.sort((a, b) -> Long.compare(a.id(), b.id()));
    written.sort((a, b) -> Long.compare(a.id(), b.id()));
    long origin = written.get(0).beganNanos() - events.get(0).beganNanos();
    assertThat(events.stream().map(event -> shifted(event, origin)).toList()).isEqualTo(written);
  }

  @Test
  void aTraceThatIsCutAnywhereReadsUpToTheCut() throws IOException {
    byte[] bytes = write(30);
    List<TracedEvent> all = read(bytes);
    int previous = 0;
    for (int length = 10; length < bytes.length; length++) {
      List<TracedEvent> events = read(Arrays.copyOf(bytes, length));
      assertThat(wasCut).isTrue();
      assertThat(events).isEqualTo(all.subList(0, events.size()));
      assertThat(events.size() - previous).isBetween(0, 1);
      previous = events.size();
    }
    assertThat(previous).isEqualTo(30);
  }

  @Test
  void damageGetsOneLineOrGoesUnnoticed() throws IOException {
    byte[] bytes = write(30);
    int noticed = 0;
    for (int at = 10; at < bytes.length; at++) {
      byte[] damaged = bytes.clone();
      damaged[at] ^= (byte) (1 + random.nextInt(255));
      try {
        read(damaged);
      } catch (BadTraceException e) {
        assertThat(e.getMessage()).contains("damaged").hasLineCount(1);
        noticed++;
      }
    }
    assertThat(noticed).isPositive();
  }

  @Test
  void aMissingForeignOrNewerTraceGetsOneLine() throws IOException {
    assertThatThrownBy(() -> TraceReader.open(folder.resolve("none")))
        .hasMessageContaining("there is no trace");
    assertThatThrownBy(() -> TraceReader.open(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("is not a trace");
    assertThatThrownBy(() -> read(new byte[100])).hasMessageContaining("is not a trace");
    byte[] newer = write(1);
    newer[9]++;
    assertThatThrownBy(() -> read(newer)).hasMessageContaining("version 3");
  }

  /** The file is of {@code queueing tandems=1 servers=2 ttl=2}, under the barrier. */
  @Test
  void aStoredTraceOfVersionOneOpensWhole() throws IOException {
    List<TracedEvent> events = readStored("format-1.hex");
    assertThat(wasCut).isFalse();
    assertThat(events.stream().map(event -> TracedEvent.label(event.parent())))
        .containsExactly("0.0", "0.0", "1.2", "1.1");
    assertThat(events.get(0).run()).isEqualTo(new TracedRun(1, "ssj", "barrier", false, false, 2));
    assertThat(events.get(0).start()).isEqualTo(1.5e9);
    assertThat(events.get(2).start()).isEqualTo(events.get(1).completion() + 1.5e9);
  }

  /** The file is of {@code legacy units=2 events=12 sharing=stream}, under the guard. */
  @Test
  void aStoredTraceOfVersionTwoOpensWhole() throws IOException {
    List<TracedEvent> events = readStored("format-2.hex");
    assertThat(wasCut).isFalse();
    assertThat(events).hasSize(12);
    TracedEvent last = events.get(11);
    assertThat(last.run()).isEqualTo(new TracedRun(1, "ssj", "optimistic", true, true, 2));
    assertThat(last.type().candidates())
        .hasSameSizeAs(last.details().candidates())
        .contains("node");
    assertThat(events.stream().flatMap(event -> event.details().dependencies().stream()))
        .anyMatch(used -> used.site().kind() == TracedSite.Kind.DRAW && used.eventsBack() == 1);
  }

  private List<TracedEvent> readStored(String name) throws IOException {
    try (InputStream stored = getClass().getResourceAsStream(name)) {
      String digits = new String(stored.readAllBytes(), StandardCharsets.US_ASCII);
      return read(HexFormat.of().parseHex(digits.replaceAll("\\s", "")));
    }
  }

  @Test
  void theExportIsStrictJsonInWhichNamesStayText() throws IOException {
    List<TracedEvent> events = read(write(50));
    var text = new StringWriter();
    try (var export = new ChromeTrace(text)) {
      for (TracedEvent event : events) {
        export.add(event);
      }
    }
    List<JsonObject> slices = new ArrayList<>();
    new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(text.toString(), JsonObject.class)
        .getAsJsonArray("traceEvents")
        .forEach(element -> slices.add(element.getAsJsonObject()));
    slices.removeIf(slice -> !slice.get("ph").getAsString().equals("X"));
    assertThat(slices).hasSameSizeAs(events);
    for (int i = 0; i < events.size(); i++) {
      TracedEvent event = events.get(i);
      assertThat(slices.get(i).get("name").getAsString()).isEqualTo(event.type().name());
      assertThat(slices.get(i).get("dur").getAsDouble())
          .isEqualTo((event.nanos() + event.waitedNanos()) / 1e3);
    }
  }
}
