package dev.racelint.lsp;

import dev.racelint.lsp.check.Engine;
import dev.racelint.lsp.show.RacelintClient;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;

/** Starts the language server. */
public final class LanguageServerMain {
  private static final Logger ENDPOINT_LOG = Logger.getLogger(RemoteEndpoint.class.getName());

  private LanguageServerMain() {}

  public static void main(String[] args) {
    System.exit(serve());
  }

  /**
   * Serves on standard input and output until the editor says exit, closes the pipe or dies.
   *
   * @return the exit code: 0 after a shutdown request, else 1
   */
  public static int serve() {
    OutputStream protocol = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    // One stray line from any library would corrupt the protocol.
    System.setOut(System.err);
    // It warns of each cancellation that crosses its answer, which is routine while typing.
    ENDPOINT_LOG.setLevel(Level.SEVERE);
    return serve(System.in, protocol, Engine::create);
  }

  static int serve(InputStream in, OutputStream out, Supplier<Engine> engines) {
    ExecutorService reader = Executors.newSingleThreadExecutor(Daemons.named("racelint-protocol"));
    try (RacelintServer server = new RacelintServer(engines)) {
      Launcher<RacelintClient> launcher =
          new Launcher.Builder<RacelintClient>()
              .setLocalService(server)
              .setRemoteInterface(RacelintClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(reader)
              .setExceptionHandler(server::toResponseError)
              .validateMessages(true)
              .create();
      server.connect(launcher.getRemoteProxy());
      var unused = launcher.startListening();
      // The reader has one thread, so this runs when the input ends.
      reader.execute(server::exit);
      return server.awaitExit();
    } finally {
      reader.shutdownNow();
    }
  }
}
