package horizon.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "1 2 # Büro\r\n";

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAByteOrderMark(Charset charset) throws Exception {
    assertThat(read(TEXT.getBytes(charset))).isEqualTo(TEXT);
    assertThat(read(("\uFEFF" + TEXT).getBytes(charset))).isEqualTo(TEXT);
  }

  @Test
  void takesAMebibyteAndNoMore() throws Exception {
    assertThat(read(new byte[1 << 20])).isNotEmpty();
    assertThatThrownBy(() -> read(new byte[(1 << 20) + 1]))
        .hasMessageEndingWith("links: larger than the limit of 1 MiB");
  }

  @Test
  void saysWhyAFileCannotBeRead() {
    assertThatThrownBy(() -> TextFile.read(directory.resolve("absent").toString()))
        .hasMessageEndingWith("absent: no such file");
    assertThatThrownBy(() -> TextFile.read(directory.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(directory + ": ");
  }

  private String read(byte[] bytes) throws IOException, BadInputException {
    return TextFile.read(Files.write(directory.resolve("links"), bytes).toString());
  }
}
