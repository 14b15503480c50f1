package dev.racelint.lsp;

import static dev.racelint.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.racelint.lsp.check.Engine;
import dev.racelint.workspace.CheckRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the server in this JVM, where a test can hold up a check or make it fail. */
class SchedulingTest {
  @TempDir Path folder;
  private final AtomicInteger engines = new AtomicInteger();
  private volatile Consumer<CheckRequest> beforeCheck = request -> {};
  private Editor editor;
  private Buffer counter;

  @AfterEach
  void stop() {
    Editor.answer(editor.server.shutdown());
    editor.server.exit();
  }

  @Test
  void anEditCancelsTheRunningCheck() throws IOException {
    start(Editor.capable());
    AtomicBoolean running = new AtomicBoolean();
    beforeCheck =
        request -> {
          beforeCheck = later -> {};
          running.set(true);
          await("cancellation", request.progress()::isCancelled);
          throw new CancellationException();
        };
    counter.replace("return count;", "return count + 1;");
    await("the check", running::get);
    counter.replace("int get", "synchronized int get");
    assertThat(counter.diagnostics()).isEmpty();
    assertThat(editor.inbox.shown).isEmpty();
  }

  @Test
  void longWorkReportsProgressAndDoesNotHoldUpHovers() throws IOException {
    start(Editor.capable());
    List<?> progress = editor.inbox.progress;
    await(
        "the first bar's end",
        () -> progress.stream().anyMatch(WorkDoneProgressEnd.class::isInstance));
    progress.clear();
    AtomicBoolean released = new AtomicBoolean();
    beforeCheck =
        request -> {
          await("the release", released::get);
          request.progress().rootsDone(1, 4);
        };
    counter.replace("class Counter", "\n\nclass Counter");
    await("the bar", () -> !progress.isEmpty());
    assertThat(counter.hover("count++")).contains("`Counter.count` is used by");
    released.set(true);
    editor.settle();
    assertThat(progress.get(0)).isInstanceOf(WorkDoneProgressBegin.class);
    assertThat(((WorkDoneProgressReport) progress.get(1)).getPercentage()).isEqualTo(25);
    assertThat(progress.get(progress.size() - 1)).isInstanceOf(WorkDoneProgressEnd.class);
  }

  @Test
  void aFailedCheckIsToldOnceAndKeepsTheLastFindings() throws IOException {
    start(Editor.capable());
    beforeCheck =
        request -> {
          throw new OutOfMemoryError();
        };
    for (int i = 0; i < 2; i++) {
      counter.replace("class Counter", "\nclass Counter");
      assertThat(counter.diagnostics().get(0).getRange())
          .isEqualTo(counter.rangeOf("return count", "count"));
    }
    assertThat(editor.inbox.shown).singleElement().asString().contains("out of memory", "-Xmx");
    assertThat(editor.inbox.status.state()).isEqualTo("failed");
    beforeCheck = request -> {};
    counter.replace("int get", "synchronized int get");
    assertThat(counter.diagnostics()).isEmpty();
    assertThat(editor.inbox.status.state()).isEqualTo("ready");
  }

  @Test
  void aFailedRequestIsToldAndTheNextOneWorks() throws IOException {
    start(Editor.capable());
    beforeCheck =
        request -> {
          beforeCheck = later -> {};
          throw new IllegalStateException("broken on purpose");
        };
    assertThatThrownBy(() -> counter.actions(counter.rangeOf("return count")))
        .hasMessageContaining("broken on purpose");
    assertThat(editor.inbox.shown).singleElement().asString().contains("a request failed");
    assertThat(counter.actions(counter.rangeOf("return count"))).isNotEmpty();
  }

  @Test
  void recheckStartsFromScratch() throws IOException {
    start(Editor.capable());
    var recheck = new ExecuteCommandParams("racelint.recheck", List.of());
    Editor.answer(editor.server.getWorkspaceService().executeCommand(recheck));
    assertThat(engines).hasValue(2);
    assertThat(editor.published(counter.path)).hasSize(1);
  }

  @Test
  void theBuildToolNeedsTrustGivenAtTheStart() throws IOException {
    start(Editor.capable());
    assertThat(asksForTheBuildTool()).isFalse();
    assertThat(editor.inbox.shown).singleElement().asString().contains("not trusted");
    stop();
    InitializeParams trusting = Editor.capable();
    trusting.setInitializationOptions(Map.of("trustedWorkspace", true));
    start(trusting);
    assertThat(asksForTheBuildTool()).isTrue();
  }

  @Test
  void watchesTheDiskItselfIfTheEditorDoesNot() throws IOException {
    InitializeParams plain = new InitializeParams();
    plain.setCapabilities(new ClientCapabilities());
    start(plain);
    Files.writeString(folder.resolve("racelint.toml"), "version = 1\nexclude = [\"**\"]\n");
    await("the finding to go", () -> editor.published(counter.path).isEmpty());
    Files.delete(folder.resolve("racelint.toml"));
    await("the finding to return", () -> editor.published(counter.path).size() == 1);
    assertThat(editor.inbox.registrations).isEmpty();
    assertThat(editor.inbox.progress).isEmpty();
    assertThat(editor.inbox.status).isNull();
  }

  private boolean asksForTheBuildTool() {
    AtomicBoolean asked = new AtomicBoolean();
    beforeCheck = request -> asked.set(request.resolveWithBuildTool());
    editor.configure("{resolveWithBuildTool: true, trustedWorkspace: true, minConfidence: 'low'}");
    editor.settle();
    return asked.get();
  }

  @SuppressWarnings("deprecation") // rootUri is all that older editors send.
  private void start(InitializeParams params) throws IOException {
    Files.writeString(folder.resolve("Main.java"), ProtocolFixture.MAIN);
    Files.writeString(folder.resolve("Counter.java"), ProtocolFixture.COUNTER);
    // Like standard output, and unlike a channel, a socket survives an interrupt of its writer.
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket listener = new ServerSocket(0, 1, loopback)) {
      Socket editorEnd = new Socket(loopback, listener.getLocalPort());
      Socket serverEnd = listener.accept();
      InputStream in = serverEnd.getInputStream();
      OutputStream out = serverEnd.getOutputStream();
      Runnable server = () -> LanguageServerMain.serve(in, out, this::engine);
      Daemons.named("server").newThread(server).start();
      editor = new Editor(editorEnd.getInputStream(), editorEnd.getOutputStream());
    }
    params.setRootUri(folder.toUri().toString());
    editor.start(params);
    counter = new Buffer(editor, folder.resolve("Counter.java"), ProtocolFixture.COUNTER);
    assertThat(counter.diagnostics()).hasSize(1);
  }

  private Engine engine() {
    engines.incrementAndGet();
    Engine real = Engine.create();
    return request -> {
      beforeCheck.accept(request);
      return real.check(request);
    };
  }
}
