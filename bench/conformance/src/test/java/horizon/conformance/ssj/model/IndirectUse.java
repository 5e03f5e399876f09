package horizon.conformance.ssj.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import horizon.conformance.timing.Naps;
import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.stream.IntStream;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.randvar.NormalPolarGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Sim;

/** Declared events that reach shared state by a way that the call does not show. */
public enum IndirectUse {
  SUBCLASS_OF_A_WRITER,
  FILE_AS_AN_APPENDABLE,
  STRING_WRITER,
  FILE_UNDER_A_LOCK,
  GENERATOR_WITH_A_SPARE_VARIATE,
  POINT_SET_AS_A_STREAM,
  STREAM_THAT_ONE_UNIT_USES_FIRST,
  CLOCK_IN_A_PARALLEL_STREAM;

  private static final class Trace extends PrintWriter {
    Trace() throws IOException {
      super("trace.txt", UTF_8);
    }
  }

  public static void main(String[] arguments) throws IOException {
    Sim.init();
    switch (valueOf(arguments[0])) {
      case SUBCLASS_OF_A_WRITER -> {
        try (Trace trace = new Trace()) {
          Network.run(node -> trace.println(node));
        }
      }
      case FILE_AS_AN_APPENDABLE -> {
        try (Writer file = new FileWriter("trace.txt", UTF_8)) {
          Network.run(node -> append(file, node));
        }
      }
      case STRING_WRITER -> {
        StringWriter text = new StringWriter();
        Network.run(node -> text.write(node + "\n"));
        System.out.print(text);
      }
      case FILE_UNDER_A_LOCK -> {
        try (PrintWriter file = new PrintWriter("trace.txt", UTF_8)) {
          Network.run(node -> writeLocked(file, node));
        }
      }
      case GENERATOR_WITH_A_SPARE_VARIATE -> {
        RandomVariateGen normal = new NormalPolarGen(new MRG32k3a());
        Network.run(node -> node.absorb(normal.nextDouble()));
      }
      case POINT_SET_AS_A_STREAM -> {
        RandomStream points = new SobolSequence(10, 31, 1).iterator();
        Network.run(
            node -> {
              node.absorb(points.nextDouble());
              points.resetNextSubstream();
            });
      }
      case STREAM_THAT_ONE_UNIT_USES_FIRST -> {
        RandomStream stream = new MRG32k3a();
        Network.run(node -> drawOnceJoined(stream, node));
      }
      case CLOCK_IN_A_PARALLEL_STREAM ->
          Network.run(
              node ->
                  node.absorb(
                      IntStream.range(0, 64)
                          .parallel()
                          .mapToDouble(i -> Sim.time())
                          .min()
                          .orElseThrow()));
    }
  }

  private static void append(Appendable target, Node node) {
    try {
      target.append(node + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeLocked(PrintWriter file, Node node) {
    synchronized (IndirectUse.class) {
      file.println(node);
    }
  }

  /** The last node has the stream to itself for a while. The first then comes to it slowly. */
  private static void drawOnceJoined(RandomStream stream, Node node) {
    if (node.index == 0 && node.steps == 20) {
      Naps.sleep(100);
    }
    if (node.index == Network.NODES - 1 || node.steps >= 20) {
      node.absorb(stream.nextDouble());
    }
  }
}
