package horizon.wireless.cli;

import horizon.console.BadInputException;
import horizon.console.Range;
import horizon.wireless.topology.Link;
import horizon.wireless.topology.ShortestPaths;
import horizon.wireless.topology.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Parses a user's topology: on each line two nodes, and perhaps their distance in metres. Nodes and
 * links are sorted, so that the order of the lines does not change the results.
 */
final class EdgeList {
  private static final int MAX_LINKS = 5000;
  private static final Range NODE = Range.whole(0, Integer.MAX_VALUE);
  private static final Range METRES = Range.decimal("1", "10000");
  private static final Pattern PADDING = Pattern.compile("#.*|[\\h\"]", Pattern.DOTALL);
  private static final Pattern BLANK = Pattern.compile("[ ,;]*+");
  private static final Pattern HEADING = Pattern.compile("\\p{L}.*");
  private static final Pattern METRES_HEADING =
      Pattern.compile("(?i)m|metres|meters|(distance|length)([ _]?\\(?m\\)?)?");

  /** A link between the file's own node numbers, the lower first. */
  private record Edge(int low, int high, double metres, int line) {}

  private final String file;
  private final NavigableSet<Integer> nodes = new TreeSet<>();
  private final NavigableSet<Edge> edges =
      new TreeSet<>(Comparator.comparingInt(Edge::low).thenComparingInt(Edge::high));

  private int firstLine;
  private int columns;

  private EdgeList(String file) {
    this.file = file;
  }

  static Topology parse(String file, String text) throws BadInputException {
    EdgeList list = new EdgeList(file);
    int line = 0;
    for (String raw : text.lines().toList()) {
      list.read(++line, raw);
    }
    return list.topology();
  }

  private void read(int line, String raw) throws BadInputException {
    String content = PADDING.matcher(raw).replaceAll(" ").strip();
    if (BLANK.matcher(content).matches()) {
      return;
    }
    List<String> fields = fieldsOf(content);
    if (firstLine == 0) {
      firstLine = line;
      columns = fields.size();
      if (fields.stream().allMatch(HEADING.asMatchPredicate())) {
        checkHeading(fields, raw);
        return;
      }
    }
    checkColumns(fields, line, raw);
    add(edge(fields, line));
  }

  /**
   * A line has one kind of separator, so that a decimal comma is refused and not misread. Splitting
   * drops the empty columns that a spreadsheet leaves at the end.
   */
  private static List<String> fieldsOf(String content) {
    String separator = content.contains(";") ? ";" : content.contains(",") ? "," : " +";
    return Pattern.compile(separator).splitAsStream(content).map(String::strip).toList();
  }

  /** Columns in another order, or of kilometres or costs, would pass for nodes and metres. */
  private void checkHeading(List<String> names, String raw) throws BadInputException {
    if (columns != 2 && !(columns == 3 && METRES_HEADING.matcher(names.get(2)).matches())) {
      throw refusal(
          firstLine,
          "expected the heading 'from to' or 'from to metres', or # before a title, not "
              + BadInputException.quote(raw.strip()));
    }
  }

  /** A lost cell, or a spreadsheet's #N/A, must not pass for a link of the usual length. */
  private void checkColumns(List<String> fields, int line, String raw) throws BadInputException {
    String found = BadInputException.quote(raw.strip());
    if (fields.size() < 2 || fields.size() > 3) {
      throw refusal(
          line, "expected two nodes and perhaps metres, such as '4 7 32.5', not " + found);
    }
    if (fields.size() != columns) {
      throw refusal(
          line,
          "give metres on every line or on none: line %s has %s columns, unlike %s"
              .formatted(firstLine, columns, found));
    }
  }

  private Edge edge(List<String> fields, int line) throws BadInputException {
    int one = NODE.read(place(line) + "a node", fields.get(0)).intValue();
    int other = NODE.read(place(line) + "a node", fields.get(1)).intValue();
    if (one == other) {
      throw refusal(line, "node " + one + " is linked to itself");
    }
    double metres =
        fields.size() == 2
            ? Link.USUAL_METRES
            : METRES.read(place(line) + "the metres", fields.get(2)).doubleValue();
    return new Edge(Math.min(one, other), Math.max(one, other), metres, line);
  }

  private void add(Edge edge) throws BadInputException {
    Edge earlier = edges.add(edge) ? null : edges.floor(edge);
    if (earlier != null && earlier.metres() != edge.metres()) {
      throw refusal(edge.line(), "line " + earlier.line() + " gave this link another length");
    }
    nodes.add(edge.low());
    nodes.add(edge.high());
    if (nodes.size() > Topology.MAX_NODES) {
      throw refusal(edge.line(), "more than the limit of " + Topology.MAX_NODES + " nodes");
    }
    if (edges.size() > MAX_LINKS) {
      throw refusal(edge.line(), "more than the limit of " + MAX_LINKS + " links");
    }
  }

  private Topology topology() throws BadInputException {
    if (edges.isEmpty()) {
      throw new BadInputException(file + ": no links; write one on each line, such as '4 7'");
    }
    List<Link> links = new ArrayList<>();
    for (Edge edge : edges) {
      links.add(new Link(indexOf(edge.low()), indexOf(edge.high()), edge.metres()));
    }
    Topology topology = new Topology(nodes.size(), links);
    requireConnected(topology);
    return topology;
  }

  private void requireConnected(Topology topology) throws BadInputException {
    List<Edge> asWritten = edges.stream().sorted(Comparator.comparingInt(Edge::line)).toList();
    int origin = asWritten.get(0).low();
    int[] nextHops = ShortestPaths.nextHops(topology, indexOf(origin));
    for (Edge edge : asWritten) {
      if (nextHops[indexOf(edge.low())] == ShortestPaths.UNREACHABLE) {
        throw refusal(
            edge.line(),
            "the network is not connected: no path joins nodes " + origin + " and " + edge.low());
      }
    }
  }

  private int indexOf(int node) {
    return nodes.headSet(node).size();
  }

  private BadInputException refusal(int line, String problem) {
    return new BadInputException(place(line) + problem);
  }

  private String place(int line) {
    return file + ", line " + line + ": ";
  }
}
