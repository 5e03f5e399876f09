package horizon.runner;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintStream;

/** Serves a study's requests. Its arguments are the model's main class and the reply's token. */
public final class Runner {
  /** What runs leak without a trace, such as open files, adds up no further. */
  private static final int MOST_RUNS = 500;

  private static final int MOST_IDLE_THREADS = 200;

  private Runner() {}

  public static void main(String[] arguments) throws Exception {
    Watch.shareJvm();
    DataInputStream requests = new DataInputStream(new BufferedInputStream(System.in));
    PrintStream replies = System.err;
    JdkState state = new JdkState();
    ClassSource source = new ClassSource();
    try {
      for (int runs = 1; ; runs++) {
        String[] properties = readTexts(requests);
        ModelRun run = new ModelRun(new RunLoader(source), arguments[0], readTexts(requests));
        state.begin(properties);
        run.runToEnd(state);
        boolean isSpent = run.hasLiveThreads();
        state.end();
        Runtime heap = Runtime.getRuntime();
        isSpent |=
            runs == MOST_RUNS
                || Watch.hasStatefulJdk
                || state.hasLastingChange()
                || Thread.activeCount() > MOST_IDLE_THREADS
                || heap.totalMemory() - heap.freeMemory() > heap.maxMemory() / 2
                || !FileDescriptor.out.valid();
        replies.write(0);
        replies.write(arguments[1].getBytes(US_ASCII));
        replies.write(run.exitCode());
        replies.write(
            (isSpent ? Protocol.SPENT : 0)
                | (run.hasThrown() ? Protocol.SUSPECT : 0)
                | (Watch.hasEscaped ? Protocol.ESCAPED : 0));
        replies.flush();
      }
    } catch (EOFException studyIsOver) {
      Runtime.getRuntime().halt(0);
    }
  }

  private static String[] readTexts(DataInputStream in) throws IOException {
    String[] texts = new String[in.readInt()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = new String(in.readNBytes(in.readInt()), UTF_8);
    }
    return texts;
  }
}
