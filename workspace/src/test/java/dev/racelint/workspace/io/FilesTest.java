package dev.racelint.workspace.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  private static final String TEXT = "class Caf\u00e9 { String s = \"\u20ac\"; }\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void textIsDecoded(String encoding, boolean mark) {
    assertThat(
            TextDecoder.decode(((mark ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(encoding))))
        .isEqualTo(TEXT);
  }

  @Test
  void aDeclaredCodePageIsUsedUnlessTheFileIsUnicode() {
    Charset japanese = Charset.forName("Shift_JIS");
    assertThat(TextDecoder.decode("// \u8868".getBytes(japanese), japanese)).isEqualTo("// \u8868");
    assertThat(TextDecoder.decode(TEXT.getBytes(StandardCharsets.UTF_8), japanese)).isEqualTo(TEXT);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingAFileKeepsItsLinkAndPermissions(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);

    AtomicFile.write(link, "new".getBytes(StandardCharsets.UTF_8));

    assertThat(file).hasContent("new");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThat(folder.toFile().list()).hasSize(2);
  }
}
