package horizon.cli.study.run;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import horizon.runner.Protocol;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A JVM that takes one run after another. See {@link Protocol}. */
final class SharedJvm implements AutoCloseable {
  /** How a run ended. If the JVM has, the flags say so. */
  record Reply(int exitCode, int flags, boolean timedOut) {
    boolean has(int flag) {
      return (flags & flag) != 0;
    }
  }

  private final JavaCommand.Shared first;
  private final Process process;
  private final Path stdout;
  private final Path requests;
  private final byte[] mark;
  private final CompilerTrial compilers;
  private final boolean isQuick;
  private boolean isWarm;

  SharedJvm(Launcher launcher, JavaCommand.Shared first, Workplace place, Path stdout)
      throws IOException {
    this.first = first;
    this.stdout = stdout;
    compilers = launcher.compilers;
    String token = UUID.randomUUID().toString();
    mark = ("\0" + token).getBytes(US_ASCII);
    // The JVM of a study that was killed may still be looking for its own.
    requests = stdout.resolveSibling("request-" + token).toAbsolutePath();
    List<String> arguments = new ArrayList<>(first.options());
    // The other cores have runs of their own.
    if (arguments.stream().noneMatch(option -> option.matches("-XX:\\+Use.*GC"))) {
      arguments.add(0, "-XX:+UseSerialGC");
    }
    isQuick = compilers.wantsQuick();
    if (isQuick) {
      arguments.add(0, "-XX:TieredStopAtLevel=1");
    }
    arguments.addAll(List.of(Protocol.MAIN_CLASS, first.mainClass(), token, requests.toString()));
    Files.deleteIfExists(stdout);
    process =
        place
            .builder(1, arguments)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(stdout.toFile()))
            .start();
    process.getOutputStream().close();
  }

  boolean takes(JavaCommand.Shared command) {
    return process.isAlive() && command.fitsJvmOf(first) && isQuick == compilers.wantsQuick();
  }

  /** Hears of a run of its own that went well. */
  void took(Order order, double seconds) {
    if (isWarm) {
      compilers.took(order.point(), isQuick, seconds);
    }
    isWarm = true;
  }

  Reply run(JavaCommand.Shared command, Path outputs, double timeoutSeconds)
      throws IOException, InterruptedException {
    var reply = new FutureTask<>(() -> converse(command, outputs.resolve(Workplace.STDERR)));
    var reader = new Thread(reply, "study-reader");
    reader.setDaemon(true);
    reader.start();
    boolean isInTime = Child.await(reply, timeoutSeconds);
    if (!isInTime) {
      close();
      // A process that has got away may still hold the pipe.
      Child.await(reply, 1);
    }
    Files.copy(stdout, outputs.resolve(Workplace.STDOUT), StandardCopyOption.REPLACE_EXISTING);
    new FileOutputStream(stdout.toFile()).close();
    try {
      return isInTime ? reply.get() : new Reply(process.exitValue(), Protocol.SPENT, true);
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    }
  }

  private Reply converse(JavaCommand.Shared command, Path stderr)
      throws IOException, InterruptedException {
    try (OutputStream errors = new BufferedOutputStream(Files.newOutputStream(stderr))) {
      send(command);
      InputStream in = process.getErrorStream();
      if (copyUpToMark(in, errors)) {
        int exitCode = in.read();
        return new Reply(exitCode, in.read(), false);
      }
    }
    // It has ended by a way that the runner does not take over, or has crashed.
    int exitCode = process.waitFor();
    return new Reply(exitCode, Protocol.SPENT | (exitCode == 0 ? 0 : Protocol.SUSPECT), false);
  }

  private void send(JavaCommand.Shared command) throws IOException {
    Path draft = requests.resolveSibling("request.new");
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      for (List<String> texts : List.of(command.properties(), command.arguments())) {
        out.writeInt(texts.size());
        for (String text : texts) {
          byte[] bytes = text.getBytes(UTF_8);
          out.writeInt(bytes.length);
          out.write(bytes);
        }
      }
    }
    Files.move(draft, requests, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Returns false at the end of the stream. */
  private boolean copyUpToMark(InputStream in, OutputStream out) throws IOException {
    int matched = 0;
    while (matched < mark.length) {
      int next = in.read();
      if (next == mark[matched]) {
        matched++;
        continue;
      }
      // Only the mark's first byte is a zero.
      out.write(mark, 0, matched);
      matched = next == 0 ? 1 : 0;
      if (next < 0) {
        return false;
      } else if (next > 0) {
        out.write(next);
      }
    }
    return true;
  }

  @Override
  public void close() {
    Child.kill(process);
  }
}
