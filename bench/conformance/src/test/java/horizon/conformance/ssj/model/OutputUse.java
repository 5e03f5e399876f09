package horizon.conformance.ssj.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import horizon.api.Horizon;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.util.PrintfFormat;

/** Declared events that print or write. */
public enum OutputUse {
  STANDARD_STREAMS,
  STREAM_KEPT_IN_A_FIELD,
  REDIRECTED_STREAM,
  AT_RETIREMENT,
  PRINTF_FORMAT,
  PRINT_WRITER_ON_STANDARD_OUTPUT,
  PRINT_WRITER_ON_A_FILE,
  PRINT_STREAM_ON_A_FILE,
  BUFFERED_WRITER_ON_A_FILE;

  public static void main(String[] arguments) throws IOException {
    Sim.init();
    switch (valueOf(arguments[0])) {
      case STANDARD_STREAMS -> Network.run(OutputUse::printEveryWay);
      case STREAM_KEPT_IN_A_FIELD -> Network.run(System.out::println);
      case REDIRECTED_STREAM -> redirectedStream();
      case AT_RETIREMENT -> atRetirement();
      case PRINTF_FORMAT -> Network.run(OutputUse::printFormatted);
      case PRINT_WRITER_ON_STANDARD_OUTPUT -> {
        PrintWriter writer =
            new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)));
        Network.run(writer::println);
        writer.flush();
      }
      case PRINT_WRITER_ON_A_FILE -> {
        try (PrintWriter writer = new PrintWriter("trace.txt", UTF_8)) {
          Network.run(node -> writer.printf("%s %s%n", Sim.time(), node));
        }
      }
      case PRINT_STREAM_ON_A_FILE -> {
        try (PrintStream stream = new PrintStream("trace.txt", UTF_8)) {
          Network.run(node -> stream.println(node));
        }
      }
      case BUFFERED_WRITER_ON_A_FILE -> {
        try (Writer writer = Files.newBufferedWriter(Path.of("trace.txt"))) {
          Network.run(node -> write(writer, node));
        }
      }
    }
  }

  /** Passes objects and arrays that change afterwards, so they must be read at once. */
  private static void printEveryWay(Node node) {
    System.out.println(node);
    System.out.printf("%s %.3f%n", node, node.value());
    System.err.println(node);
    byte[] bytes = {(byte) ('0' + node.index), (byte) 0xE9};
    System.out.write(bytes, 0, bytes.length);
    bytes[0] = '?';
    char[] chars = {(char) ('a' + node.index)};
    System.out.print(chars);
    chars[0] = '?';
    System.out.append("é").append(' ').println(node.value());
    System.out.flush();
  }

  private static void redirectedStream() throws IOException {
    PrintStream console = System.out;
    try (PrintStream file = new PrintStream("redirected.txt", UTF_8)) {
      System.setOut(file);
      Network.run(node -> System.out.println(node));
      console.println("still redirected: " + (System.out == file));
    }
  }

  private static void atRetirement() {
    List<String> log = new ArrayList<>();
    Network.run(
        node -> {
          String line = node.toString();
          System.out.println("before");
          Horizon.atRetirement(
              () -> {
                log.add(line + " t=" + Sim.time());
                Horizon.atRetirement(() -> System.out.println("entry " + log.size()));
              });
          System.out.println("after");
        });
    log.forEach(System.out::println);
  }

  /** PrintfFormat's static methods share one formatter. */
  private static void printFormatted(Node node) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      line.append(PrintfFormat.f(12, 1 + node.index, node.value()));
      line.append(PrintfFormat.E(14, 1 + node.index, node.value()));
    }
    System.out.println(new PrintfFormat().append(10, node.index, node.value()) + " " + line);
  }

  private static void write(Writer writer, Node node) {
    try {
      writer.write(node + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
