package dev.racelint.lsp;

import static dev.racelint.lsp.Editor.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;

class LifecycleTest {
  /** A server in which something keeps printing to standard output. */
  static final class Chatty {
    public static void main(String[] args) {
      var original = System.out;
      Daemons.named("chatter")
          .newThread(
              () -> {
                while (true) {
                  if (!System.out.equals(original)) {
                    System.out.println("chatter");
                  }
                  LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
                }
              })
          .start();
      LanguageServerMain.main(args);
    }
  }

  @Test
  void servesOnlyBetweenInitializeAndShutdownAndWritesOnlyProtocol() throws Exception {
    try (ServerProcess process = new ServerProcess(Chatty.class)) {
      Editor editor = process.editor();
      assertRefused(editor.server.findings(), ResponseErrorCode.ServerNotInitialized);
      editor.start(Editor.capable());
      assertRefused(editor.server.initialize(Editor.capable()), ResponseErrorCode.InvalidRequest);
      assertThat(editor.settle()).isEmpty();
      answer(editor.server.shutdown());
      assertRefused(editor.server.findings(), ResponseErrorCode.InvalidRequest);
      editor.server.exit();
      assertThat(process.exitCode()).isZero();
      assertThat(process.output()).doesNotContain("chatter");
    }
  }

  @Test
  void survivesBadMessagesAndExitsWithOneWithoutShutdown() throws Exception {
    try (ServerProcess process = new ServerProcess()) {
      Editor editor = process.editor().start(Editor.capable());
      editor.settle();
      process.sendRaw("{not json");
      process.sendRaw(
          "{\"jsonrpc\":\"2.0\",\"id\":901,\"method\":\"textDocument/hover\",\"params\":{}}");
      process.sendRaw("{\"jsonrpc\":\"2.0\",\"id\":902,\"method\":\"no/such\"}");
      var workspace = editor.server.getWorkspaceService();
      assertRefused(
          workspace.symbol(new WorkspaceSymbolParams("")), ResponseErrorCode.MethodNotFound);
      assertRefused(
          workspace.executeCommand(new ExecuteCommandParams("other", List.of())),
          ResponseErrorCode.InvalidParams);
      assertThat(editor.settle()).isEmpty();
      assertThat(process.output()).contains("\"id\":901,\"error\"", "\"id\":902,\"error\"");
      editor.server.exit();
      assertThat(process.exitCode()).isOne();
    }
  }

  @Test
  void endsWhenItsInputEnds() throws Exception {
    try (ServerProcess process = new ServerProcess()) {
      process.editor().start(Editor.capable()).settle();
      process.closeInput();
      assertThat(process.exitCode()).isOne();
    }
  }

  @Test
  void endsWhenTheEditorDiesWithThePipeOpen() throws IOException, InterruptedException {
    Process parent = new ProcessBuilder(ServerProcess.command(LanguageServerMain.class)).start();
    try (ServerProcess process = new ServerProcess()) {
      InitializeParams params = Editor.capable();
      params.setProcessId((int) parent.pid());
      process.editor().start(params).settle();
      parent.destroyForcibly().waitFor();
      assertThat(process.exitCode()).isOne();
    } finally {
      parent.destroyForcibly();
    }
  }

  private static void assertRefused(CompletableFuture<?> request, ResponseErrorCode code) {
    assertThat(catchThrowable(() -> answer(request)).getCause())
        .isInstanceOfSatisfying(
            ResponseErrorException.class,
            error -> assertThat(error.getResponseError().getCode()).isEqualTo(code.getValue()));
  }
}
