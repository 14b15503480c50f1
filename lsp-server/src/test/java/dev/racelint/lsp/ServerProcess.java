package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The real server in its own JVM. Closing it asserts that it wrote nothing but protocol. */
final class ServerProcess implements AutoCloseable {
  static final Path CACHE = Path.of("target", "test-cache").toAbsolutePath();
  private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");

  private final Process process;
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();
  private final Editor editor;

  ServerProcess() throws IOException {
    this(LanguageServerMain.class);
  }

  ServerProcess(Class<?> main) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command(main));
    builder.environment().put("RACELINT_CACHE_DIR", CACHE.toString());
    builder.redirectError(
        ProcessBuilder.Redirect.appendTo(Path.of("target", "server.log").toFile()));
    process = builder.start();
    editor = new Editor(recorded(process.getInputStream()), process.getOutputStream());
  }

  static List<String> command(Class<?> main) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        main.getName());
  }

  Editor editor() {
    return editor;
  }

  void sendRaw(String body) throws IOException {
    String message = "Content-Length: " + body.length() + "\r\n\r\n" + body;
    process.getOutputStream().write(message.getBytes(StandardCharsets.US_ASCII));
    process.getOutputStream().flush();
  }

  void closeInput() throws IOException {
    process.getOutputStream().close();
  }

  int exitCode() throws InterruptedException {
    assertThat(process.waitFor(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS)).as("ended").isTrue();
    return process.exitValue();
  }

  String output() {
    return written.toString(StandardCharsets.ISO_8859_1);
  }

  @Override
  public void close() {
    process.destroyForcibly();
    String output = output();
    Matcher header = HEADER.matcher(output);
    // The last message may be cut short, since the process was killed.
    for (int at = 0;
        output.indexOf('{', at) >= 0;
        at = header.end() + Integer.parseInt(header.group(1))) {
      assertThat(header.region(at, output.length()).lookingAt())
          .as("a header, not: %.200s", output.substring(at))
          .isTrue();
    }
  }

  private InputStream recorded(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        written.write(buffer, offset, Math.max(count, 0));
        return count;
      }
    };
  }
}
