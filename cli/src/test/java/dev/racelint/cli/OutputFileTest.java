package dev.racelint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void aReaderOfTheOldFileNeverSeesTheNewOne() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "the old report");
    try (InputStream reader = Files.newInputStream(file)) {
      OutputFile.write(file, NEW);

      assertThat(reader).hasContent("the old report");
    }
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("report");
  }

  @Test
  void linksAndPermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);

    OutputFile.write(link, NEW);

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void missingFoldersAreMade() {
    OutputFile.write(folder.resolve("a/b/report"), NEW);

    assertThat(folder.resolve("a/b/report")).hasContent("new");
  }

  @Test
  void aFailureNamesTheFile() throws IOException {
    Path file = Files.createFile(folder.resolve("plain")).resolve("report");

    assertThatThrownBy(() -> OutputFile.write(file, NEW))
        .isInstanceOf(CommandFailure.class)
        .hasMessageStartingWith("cannot write " + file + ": ");
  }
}
