package horizon.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.engine.report.BadInputException;
import horizon.partition.net.Membership;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterOptionsTest {
  private static final String SECRET = "0123456789abcdef";

  private final Map<String, String> given =
      new HashMap<>(Map.of("jvms", "2", "jvm", "1", "leader", "127.0.0.1:7400"));
  private Path keyfile;

  @BeforeEach
  void writeKeyfile(@TempDir Path folder) throws Exception {
    keyfile = Files.writeString(folder.resolve("key"), SECRET);
    given.put("keyfile", keyfile.toString());
  }

  private Membership membership() throws BadInputException {
    return ClusterOptions.parse(given, 0).membership();
  }

  @Test
  void listensOnLoopbackUnlessTold() throws Exception {
    assertThat(membership().listen()).hasToString("127.0.0.1:*");
    given.put("jvm", "0");
    assertThat(membership().listen()).hasToString("127.0.0.1:7400");
    given.put("leader", "192.0.2.1:7400");
    assertThatThrownBy(this::membership).hasMessageContaining("add listen=ADDRESS");
    given.put("listen", "192.0.2.1");
    assertThat(membership().listen()).hasToString("192.0.2.1:7400");
  }

  @Test
  void readsGroupsAndDelays() throws Exception {
    given.putAll(Map.of("groups", "3 + 0+1 / 2", "linkdelay", "0.1ms"));
    assertThat(ClusterOptions.parse(given, 0).groups().name(0))
        .isEqualTo("JVM 0 (partitions 0, 1, 3)");
    assertThat(membership().delayNanos()).isEqualTo(100_000);
    assertThat(membership().toString()).doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aKeyfileIsTheSameHoweverItWasSaved(String charset) throws Exception {
    Files.writeString(keyfile, "\uFEFF " + SECRET + "\u00a0\r\n\r\n", Charset.forName(charset));
    assertThat(membership().secret()).isEqualTo(SECRET);
  }

  @Test
  void aKeyfileThatWillNotDoIsRefusedWithoutShowingIt() throws Exception {
    for (String text : new String[] {"", "hunter2", "hunter2é".repeat(3), "hunter2".repeat(999)}) {
      Files.writeString(keyfile, text);
      assertThatThrownBy(this::membership)
          .hasMessageContaining(keyfile.toString())
          .hasMessageNotContaining("hunter2");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jvms, 1, from 2 to 256",
    "jvm, 2, from 0 to 1",
    "jvm, '', 'jvm'' is missing'",
    "leader, 127.0.0.1, needs a port",
    "leader, 127.0.0.1:70000, a host and a port",
    "listen, 0.0.0.0, one address",
    "keyfile, no-such-file, cannot read the keyfile",
    "protocol, local, conditional or global",
    "patience, 1, from 2 to",
    "linkdelay, 1, such as 0.1ms",
    "groups, 0+1, 1 group(s) for 2 JVMs",
    "groups, 0+1/1, partition 1 twice",
    "groups, 0/2, leaves out partition 1",
    "groups, 0/, such as 0+1+3/2+4"
  })
  void aBadValueIsNamed(String key, String value, String complaint) {
    given.put(key, value);
    assertThatThrownBy(this::membership)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(complaint);
  }
}
