package horizon.cli.study.store;

import horizon.analysis.report.Replacement;
import horizon.cli.launch.BadInputException;
import horizon.cli.scratch.ScratchFolder;
import horizon.cli.study.file.Study;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folder of {@code --out}. The journal is the truth, and the tables are made from it. */
public final class StudyFolder implements Closeable {
  private static final String JOURNAL = "journal.jsonl";
  private static final String RESULTS = "results.csv";
  private static final String SUMMARY = "summary.csv";
  private static final String PLOTS = "plots.html";
  private static final String RUNS = "runs";
  private static final String WORK = "running";
  private static final String PROFILE = "learned.profile";
  private static final List<String> OWN =
      List.of(JOURNAL, RESULTS, SUMMARY, PLOTS, RUNS, WORK, PROFILE);

  /** Rewriting the tables meanwhile takes at most one part in this many of the time. */
  private static final int TIME_PER_REWRITE = 100;

  private static final long LEAST_REWRITE_NANOS = 1_000_000_000;

  private final Path path;
  private final String title;
  private final Study study;
  private final @Nullable Result[] results;
  private final Journal journal;
  private long nextRewrite = System.nanoTime();

  public StudyFolder(Path given, String title, Study study) throws IOException {
    this.title = title;
    this.study = study;
    requireUsable(given);
    path = Files.createDirectories(given).toRealPath();
    results = new Result[study.runs()];
    journal =
        new Journal(path.resolve(JOURNAL), study, result -> results[result.run() - 1] = result);
    clearWork();
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(path, "{results,summary,plots}.*.part")) {
      for (Path draft : drafts) {
        Files.delete(draft);
      }
    }
  }

  private static void requireUsable(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file; give --out a folder");
    }
    for (String name : OWN) {
      if (Files.exists(folder.resolve(name)) && !Files.exists(folder.resolve(JOURNAL))) {
        throw new BadInputException(
            folder.resolve(name)
                + " is not from a study, and would be overwritten; give another --out");
      }
    }
  }

  /** Whether a file is one of those that a study writes, in any study's folder. */
  public static boolean isStudys(Path file) {
    return OWN.contains(String.valueOf(file.getFileName()))
        && Files.exists(file.resolveSibling(JOURNAL));
  }

  /** For what runs need only while they last. A killed study's runs may still be using theirs. */
  public Path work() {
    return path.resolve(WORK).resolve(Long.toString(ProcessHandle.current().pid()));
  }

  private void clearWork() {
    try {
      ScratchFolder.deleteTree(path.resolve(WORK));
    } catch (IOException stillInUse) {
      // The next try gets it.
    }
  }

  public Path profile() {
    return path.resolve(PROFILE);
  }

  /** Takes a run's number from zero, as the other methods do. */
  public Path outputsOf(int run) {
    int digits = Integer.toString(study.runs()).length();
    return path.resolve(RUNS).resolve(String.format(Locale.ROOT, "%0" + digits + "d", run + 1));
  }

  public synchronized Optional<Result> resultOf(int run) {
    return Optional.ofNullable(results[run]);
  }

  /** In the order of their runs. */
  public synchronized List<Result> results() {
    return Arrays.stream(results).filter(Objects::nonNull).toList();
  }

  public synchronized void record(Result result) throws IOException {
    journal.append(result);
    results[result.run() - 1] = result;
    long began = System.nanoTime();
    if (began - nextRewrite >= 0) {
      Replacement.write(path.resolve(RESULTS), out -> Tables.results(study, results(), out));
      long now = System.nanoTime();
      nextRewrite = now + Math.max(LEAST_REWRITE_NANOS, TIME_PER_REWRITE * (now - began));
    }
  }

  /** Writes the tables and the plots of the runs that have ended, and returns those files. */
  public synchronized List<Path> publish() throws IOException {
    List<Result> done = results();
    var summary = new Summary(study, done);
    return List.of(
        Replacement.write(path.resolve(RESULTS), out -> Tables.results(study, done, out)),
        Replacement.write(path.resolve(SUMMARY), out -> Tables.summary(study, summary, out)),
        Replacement.write(
            path.resolve(PLOTS), out -> out.write(Plots.page(title, study, summary, done))));
  }

  @Override
  public void close() throws IOException {
    clearWork();
    journal.close();
  }
}
