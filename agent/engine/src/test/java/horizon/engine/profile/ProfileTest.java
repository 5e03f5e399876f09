package horizon.engine.profile;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.engine.predict.Events;
import horizon.engine.predict.Kind;
import horizon.engine.report.BadInputException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
  @TempDir Path folder;

  /** Sends at unit 1 lead to a reception at unit 2, one to two units of time later. */
  private static Profile taught(Profile profile, int rounds) {
    Kind send = profile.kind(profile.type("Send"), profile.unit(1));
    Kind receive = profile.kind(profile.type("Receive"), profile.unit(2));
    Random random = new Random(1);
    for (int i = 0; i < rounds; i++) {
      profile.learn(send, new Events().add(receive, 1 + random.nextDouble()));
      profile.learn(receive, new Events());
    }
    return profile;
  }

  private static void assertKnowsSends(Profile profile) {
    Kind send = profile.kind(profile.type("Send"), profile.unit(1));
    Kind receive = profile.kind(profile.type("Receive"), profile.unit(2));
    assertThat(profile.globalOrder.admits(receive, new Events().add(send, 0.5), 0.1)).isTrue();
    assertThat(profile.localOrder.admits(receive, new Events().add(send, 0.5), 0.1)).isTrue();
    assertThat(profile.localOrder.admits(receive, new Events().add(send, 3), 0.1)).isFalse();
  }

  private ProfileFile file(String command) throws BadInputException {
    return ProfileFile.at(folder.resolve("model.profile").toString(), command);
  }

  @Test
  void learningPassesThroughThreePhases() {
    Profile profile = new Profile();
    profile.kind(profile.type("Rare"), Kind.NO_UNIT);

    assertThat(taught(profile, 399).phase()).isEqualTo(Phase.TRAINING);
    assertThat(taught(profile, 1).phase()).isEqualTo(Phase.CONVERGENCE);
    assertThat(taught(profile, 200).phase()).isEqualTo(Phase.STEADY);
  }

  @Test
  void unitsThatComeAndGoShareAKindInTheEnd() {
    Profile profile = new Profile();
    int type = profile.type("Arrival");
    for (long customer = 0; customer < 100_000; customer++) {
      assertThat(profile.kind(type, profile.unit(customer)).index()).isLessThanOrEqualTo(4096);
    }
  }

  @Test
  void theNextReplicationStartsWarm() throws Exception {
    file("acme.Main --seed 1").write(taught(new Profile(), 500));
    Profile read = file("acme.Main --seed 2").read();

    assertThat(read.phase()).isEqualTo(Phase.STEADY);
    assertKnowsSends(read);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).hasSize(1);
    }
  }

  /** Users have files of this format: the sample must never be regenerated. */
  @Test
  void aStoredProfileOfFormat1OpensWhole() throws Exception {
    try (InputStream hex = getClass().getResourceAsStream("format-1.hex")) {
      String digits = new String(hex.readAllBytes(), US_ASCII).replaceAll("\\s", "");
      Files.write(folder.resolve("model.profile"), HexFormat.of().parseHex(digits));
    }
    Profile read = file("acme.Main").read();

    assertThat(read.samples()).isEqualTo(1000);
    assertKnowsSends(read);
  }

  @ParameterizedTest
  @CsvSource({"Send, true", "Receive, false"})
  void aRunWithoutTheFilesCommonestEventsLeavesIt(String type, boolean replaces) throws Exception {
    Profile stored = taught(new Profile(), 500);
    for (int i = 0; i < 100; i++) {
      stored.learn(stored.kind(stored.type("Send"), stored.unit(1)), new Events());
    }
    file("acme.Main").write(stored);
    Learning learning = new Learning(file("acme.Main"));
    Profile profile = learning.profile();
    for (int i = 0; i < 200; i++) {
      profile.learn(profile.kind(profile.type(type), Kind.NO_UNIT), new Events());
      learning.saw(profile.type(type));
    }
    learning.keep();

    assertThat(file("acme.Main").read().samples()).isEqualTo(replaces ? 1300 : 1100);
  }

  @ParameterizedTest
  @CsvSource({"rw-------, 1200", "r--r--r--, 1000"})
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndItsTargetsPermissionsStay(String permissions, long samples) throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("model.profile"), Path.of("target"));
    file("acme.Main").write(taught(new Profile(), 500));
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString(permissions));
    file("acme.Main").write(taught(new Profile(), 600));

    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
        .isEqualTo(permissions);
    assertThat(file("acme.Main").read().samples()).isEqualTo(samples);
  }

  @Test
  void anotherProgramNeitherReadsNorReplacesIt() throws Exception {
    file("acme.Main").write(taught(new Profile(), 500));

    assertThatThrownBy(file("acme.Other")::read).hasMessageContaining("another model, acme.Main");
    assertThatThrownBy(() -> file("acme.Other").write(new Profile()))
        .hasMessageContaining("another model");
    assertKnowsSends(file("acme.Main").read());
  }

  @Test
  void everyCutAndEveryChangedByteIsNoticed() throws Exception {
    Path path = folder.resolve("model.profile");
    file("acme.Main").write(taught(new Profile(), 20));
    byte[] whole = Files.readAllBytes(path);
    for (int at = 1; at < whole.length; at += 1 + at / 40) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x10;
      for (byte[] damaged : new byte[][] {Arrays.copyOf(whole, at), changed}) {
        Files.write(path, damaged);
        assertThatThrownBy(file("acme.Main")::read).hasMessageMatching("is damaged.*|has format.*");
      }
    }
  }

  @Test
  void aPathThatCannotBeWrittenIsRefusedAtOnce() {
    assertThatThrownBy(() -> ProfileFile.at(folder.toString(), ""))
        .hasMessageContaining("a folder");
    assertThatThrownBy(() -> ProfileFile.at(folder + "/missing/p", ""))
        .hasMessageContaining("no folder");
  }
}
