package horizon.partition;

import horizon.api.Partitions;
import horizon.engine.declare.TextFile;
import horizon.engine.report.BadInputException;
import horizon.partition.net.Address;
import horizon.partition.net.Membership;
import horizon.partition.protocol.Exchange;
import horizon.partition.protocol.Grouping;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The agent's options for a run in several JVMs.
 *
 * @param groups null if the partitions are to be spread evenly
 */
public record ClusterOptions(
    Membership membership, Exchange.Kind protocol, @Nullable Grouping groups) {
  public static final int MOST_JVMS = 256;

  private static final int DEFAULT_PATIENCE_SECONDS = 30;
  private static final int LEAST_SECRET_LENGTH = 16;
  private static final int MOST_KEYFILE_BYTES = 4096;
  private static final Pattern ADDRESS =
      Pattern.compile("(\\[[0-9a-fA-F:.]+]|[^\\s:\\[\\]]+)(?::(\\d{1,5}))?");
  private static final Pattern DELAY = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?) ?(ms|us|µs)");

  /**
   * Reads the options, and the keyfile.
   *
   * @param launcher see {@link Membership}
   */
  public static ClusterOptions parse(Map<String, String> given, long launcher)
      throws BadInputException {
    int jvms = whole("jvms", required(given, "jvms"), 2, MOST_JVMS);
    int jvm = whole("jvm", required(given, "jvm"), 0, jvms - 1);
    Address leader = addressOf("leader", required(given, "leader"));
    if (leader.port() == 0) {
      throw new BadInputException("the option 'leader' needs a port: write leader=HOST:PORT.");
    }
    String patience = given.get("patience");
    Membership membership =
        new Membership(
            jvm,
            jvms,
            leader,
            listenAt(given.get("listen"), jvm, leader),
            secretIn(required(given, "keyfile")),
            patience == null ? DEFAULT_PATIENCE_SECONDS : whole("patience", patience, 2, 86_400),
            nanosOf(given.getOrDefault("linkdelay", "0ms")),
            launcher);
    String groups = given.get("groups");
    return new ClusterOptions(
        membership,
        protocolOf(given.getOrDefault("protocol", "conditional")),
        groups == null ? null : groupsOf(groups, jvms));
  }

  private static String required(Map<String, String> given, String key) throws BadInputException {
    String value = given.get(key);
    if (value == null || value.isEmpty()) {
      throw new BadInputException(
          "the option '"
              + key
              + "' is missing: a run in several JVMs needs jvms, jvm, leader and keyfile.");
    }
    return value;
  }

  private static int whole(String key, String value, int least, int most) throws BadInputException {
    int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
    if (number < least || number > most) {
      throw bad(key, value, "a whole number from " + least + " to " + most);
    }
    return number;
  }

  private static Address addressOf(String key, String value) throws BadInputException {
    Matcher parts = ADDRESS.matcher(value);
    int port = parts.matches() && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : 0;
    if (!parts.matches() || port > 65_535) {
      throw bad(key, value, "a host and a port, such as 10.0.0.1:7400");
    }
    InetAddress host;
    try {
      host = InetAddress.getByName(parts.group(1));
    } catch (UnknownHostException e) {
      throw new BadInputException("the option '" + key + "' names an unknown host: " + value);
    }
    if (host.isAnyLocalAddress()) {
      throw bad(key, value, "one address by which the other JVMs can reach that machine");
    }
    return new Address(host, port);
  }

  private static Address listenAt(@Nullable String value, int jvm, Address leader)
      throws BadInputException {
    boolean isLocalRun = leader.host().isLoopbackAddress();
    Address listen;
    if (value != null) {
      listen = addressOf("listen", value);
    } else if (isLocalRun) {
      listen = new Address(leader.host(), 0);
    } else {
      throw new BadInputException(
          "the leader, "
              + leader
              + ", is not on loopback, and the agent listens nowhere else unless it is told: add"
              + " listen=ADDRESS, with this machine's address.");
    }
    return jvm == 0 && listen.port() == 0 ? new Address(listen.host(), leader.port()) : listen;
  }

  private static String secretIn(String path) throws BadInputException {
    String text = TextFile.read("keyfile", path, MOST_KEYFILE_BYTES);
    // So that a copy which has passed through an editor or another system is still the same.
    String secret = text.replaceAll("[\\s\\h\\x1a]", "");
    if (!secret.matches("\\p{Graph}*")) {
      throw new BadInputException(
          "the keyfile " + path + " must hold only ASCII letters, digits and punctuation.");
    }
    if (secret.length() < LEAST_SECRET_LENGTH) {
      throw new BadInputException(
          "the keyfile " + path + " must hold " + LEAST_SECRET_LENGTH + " characters or more.");
    }
    return secret;
  }

  private static long nanosOf(String value) throws BadInputException {
    Matcher delay = DELAY.matcher(value);
    long nanos =
        delay.matches()
            ? new BigDecimal(delay.group(1))
                .movePointRight(delay.group(2).equals("ms") ? 6 : 3)
                .longValue()
            : -1;
    if (nanos < 0 || nanos > 1_000_000_000) {
      throw bad("linkdelay", value, "a time of up to 1000ms, such as 0.1ms or 100us");
    }
    return nanos;
  }

  private static Exchange.Kind protocolOf(String value) throws BadInputException {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "conditional" -> Exchange.Kind.CONDITIONAL;
      case "global" -> Exchange.Kind.GLOBAL;
      default -> throw bad("protocol", value, "conditional or global");
    };
  }

  private static Grouping groupsOf(String value, int jvms) throws BadInputException {
    List<List<Integer>> groups = new ArrayList<>();
    TreeSet<Integer> seen = new TreeSet<>();
    for (String group : value.split("/", -1)) {
      List<Integer> members = new ArrayList<>();
      for (String member : group.split("\\+", -1)) {
        int partition = member.strip().matches("\\d{1,4}") ? Integer.parseInt(member.strip()) : -1;
        if (partition < 0 || partition >= Partitions.MOST_PARTITIONS) {
          throw bad("groups", value, "each JVM's partitions, such as 0+1+3/2+4");
        }
        if (!seen.add(partition)) {
          throw new BadInputException(
              "the option 'groups' names partition " + partition + " twice.");
        }
        members.add(partition);
      }
      groups.add(members);
    }
    if (groups.size() != jvms) {
      throw new BadInputException(
          "the option 'groups' has " + groups.size() + " group(s) for " + jvms + " JVMs.");
    }
    for (int partition = 0; partition < seen.size(); partition++) {
      if (!seen.contains(partition)) {
        throw new BadInputException("the option 'groups' leaves out partition " + partition + ".");
      }
    }
    return new Grouping(groups);
  }

  private static BadInputException bad(String key, String value, String expected) {
    return new BadInputException(
        "bad value '" + value + "' for " + key + ", which is " + expected + ".");
  }
}
