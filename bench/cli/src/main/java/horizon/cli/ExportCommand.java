package horizon.cli;

import horizon.analysis.trace.BadTraceException;
import horizon.analysis.trace.ChromeTrace;
import horizon.analysis.trace.TraceReader;
import horizon.analysis.trace.TracedEvent;
import horizon.cli.launch.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes a trace in Chrome's trace format, for Perfetto.")
final class ExportCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "TRACE",
      description = "A file of the agent's trace option.")
  Path trace = Path.of("");

  @Parameters(index = "1", paramLabel = "FILE.json", description = "The file to write.")
  Path target = Path.of("");

  @Option(names = "--skip", paramLabel = "N", description = "Leaves out the first N events.")
  long skip;

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "Writes at most N events (default: ${DEFAULT-VALUE}).")
  long most = 1_000_000;

  @Spec CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    if (skip < 0 || most < 1) {
      throw new BadInputException("--skip must be 0 or more, and --events 1 or more");
    }
    try (TraceReader reader = TraceReader.open(trace)) {
      Path folder = checkedFolder();
      // A trace that proves damaged must not cost the earlier export.
      Path draft = folder.resolve(target.getFileName() + "." + System.nanoTime() + ".part");
      try {
        long written = copy(reader, draft);
        boolean hasMore = written == most && reader.next() != null;
        Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
        report(written, hasMore, reader.isCut());
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (BadTraceException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
    return ExitCode.SUCCESS;
  }

  private Path checkedFolder() throws IOException {
    Path folder = target.toAbsolutePath().getParent();
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".json")
        || (Files.exists(target) && Files.isSameFile(trace, target))) {
      throw new BadInputException("the file to write must be another, named *.json, not " + target);
    }
    if (folder == null
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder)
        || Files.isDirectory(target)) {
      throw new BadInputException("cannot write the file " + target);
    }
    return folder;
  }

  private long copy(TraceReader reader, Path file) throws IOException {
    long written = 0;
    try (var export = new ChromeTrace(Files.newBufferedWriter(file))) {
      for (long read = 0; written < most; read++) {
        TracedEvent event = reader.next();
        if (event == null) {
          break;
        }
        if (read >= skip) {
          export.add(event);
          written++;
        }
      }
    }
    return written;
  }

  private void report(long written, boolean hasMore, boolean isCut) {
    PrintWriter out = command.commandLine().getOut();
    out.printf(Locale.ROOT, "Wrote %,d events to %s.%n", written, target);
    if (hasMore) {
      out.printf(Locale.ROOT, "The trace has more: --skip %d gives the next.%n", skip + written);
    } else if (isCut) {
      out.println("The trace was cut short, so its last events are missing.");
    }
  }
}
