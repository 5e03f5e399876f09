package horizon.runner;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;

/**
 * Serves a study's requests. Its arguments are the model's main class, the reply's token and the
 * requests' file.
 */
public final class Runner {
  /** What runs leak without a trace, such as open files, adds up no further. */
  private static final int MOST_RUNS = 500;

  private static final int MOST_IDLE_THREADS = 200;

  private static final int EAGER_MILLIS = 200;
  private static final int IDLE_POLL_MILLIS = 20;

  private Runner() {}

  public static void main(String[] arguments) throws Exception {
    Watch.shareJvm();
    PrintStream replies = System.err;
    JdkState state = new JdkState();
    ClassSource source = new ClassSource();
    for (int runs = 1; ; runs++) {
      DataInputStream request = awaitRequest(new File(arguments[2]));
      String[] properties = readTexts(request);
      ModelRun run = new ModelRun(new RunLoader(source), arguments[0], readTexts(request));
      state.begin(properties);
      run.runToEnd(state);
      boolean isSpent = run.hasLiveThreads() || run.holdsSharedMonitor();
      state.end();
      Runtime heap = Runtime.getRuntime();
      isSpent |=
          runs == MOST_RUNS
              || Watch.hasStatefulJdk
              || state.hasLastingChange()
              || ModelRun.rootGroup().activeCount() > MOST_IDLE_THREADS
              || heap.totalMemory() - heap.freeMemory() > heap.maxMemory() / 2
              || !FileDescriptor.in.valid()
              || !FileDescriptor.out.valid();
      if (!FileDescriptor.err.valid()) {
        // No reply can be given, so the study does the run again.
        Runtime.getRuntime().halt(1);
      }
      replies.write(0);
      replies.write(arguments[1].getBytes(US_ASCII));
      replies.write(run.exitCode());
      replies.write(
          (isSpent ? Protocol.SPENT : 0)
              | (run.hasThrown() || state.hadOtherSettings() ? Protocol.SUSPECT : 0)
              | (Watch.hasEscaped ? Protocol.ESCAPED : 0));
      replies.flush();
    }
  }

  /** {@link Watch} ends the wait if the study has gone. */
  private static DataInputStream awaitRequest(File file) throws IOException, InterruptedException {
    for (int waited = 0; !file.exists(); waited++) {
      Thread.sleep(waited < EAGER_MILLIS ? 1 : IDLE_POLL_MILLIS);
    }
    byte[] request = Files.readAllBytes(file.toPath());
    Files.delete(file.toPath());
    return new DataInputStream(new ByteArrayInputStream(request));
  }

  private static String[] readTexts(DataInputStream in) throws IOException {
    String[] texts = new String[in.readInt()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = new String(in.readNBytes(in.readInt()), UTF_8);
    }
    return texts;
  }
}
