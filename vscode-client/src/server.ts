import path from "node:path";
import * as vscode from "vscode";
import { LanguageClient, State } from "vscode-languageclient/node";
import { findJava, NoJdkError } from "./jdk";
import type { Finding, Status } from "./protocol";

/** What the server last said, or why it is not running. */
export type ServerState = Status | { state: "starting" } | { state: "stopped"; reason: string };

const JVM_OPTIONS = [
  // The optimizing compiler takes more time from the first few hundred checks than it saves.
  "-XX:TieredStopAtLevel=1",
  "-Xms512m",
  "-Xmn256m",
  // The JVM writes its own warnings to standard output, where they would corrupt the protocol.
  "-XX:+DisplayVMOutputToStderr",
  "-Xlog:disable",
  "-Xlog:all=warning:stderr",
];

/** Runs the bundled language server. */
export class Server {
  private readonly changes = new vscode.EventEmitter<ServerState>();
  readonly onDidChangeState = this.changes.event;
  private client: LanguageClient | undefined;
  private turn: Promise<void> = Promise.resolve();

  constructor(
    private readonly extensionPath: string,
    private readonly output: vscode.LogOutputChannel,
  ) {}

  /** Starts the server, stopping a running one first. A failure is shown, not thrown. */
  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.stopClient();
      this.changes.fire({ state: "starting" });
      try {
        await this.startClient();
      } catch (error) {
        this.reportFailedStart(error);
      }
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.stopClient());
  }

  async sendSettings(): Promise<void> {
    await this.running()?.sendNotification("workspace/didChangeConfiguration", {
      settings: { racelint: settings() },
    });
  }

  /** Checks everything from scratch, starting the server if it is not running. */
  async checkWorkspace(): Promise<void> {
    await this.turn;
    const client = this.running();
    await (client
      ? client.sendRequest("workspace/executeCommand", { command: "racelint.recheck" })
      : this.restart());
  }

  async findings(): Promise<Finding[]> {
    return (await this.running()?.sendRequest<Finding[]>("racelint/findings")) ?? [];
  }

  private running(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.turn = this.turn.then(work);
    return this.turn;
  }

  private async startClient(): Promise<void> {
    const java = await findJava(settings().get("javaHome", ""), process.env);
    this.output.info(`Starting the server with ${java}`);
    const jvmArgs = settings().get<string[]>("jvmArgs", []);
    const args = [
      ...collector(jvmArgs),
      ...JVM_OPTIONS,
      ...jvmArgs,
      "-cp",
      path.join(this.extensionPath, "target", "server", "*"),
      "dev.racelint.lsp.LanguageServerMain",
    ];
    const client = new LanguageClient(
      "racelint",
      "racelint",
      { command: java, args, options: { cwd: this.extensionPath, env: environment() } },
      {
        documentSelector: [{ scheme: "file", language: "java" }],
        outputChannel: this.output,
        initializationOptions: () => ({
          statusNotifications: true,
          trustedWorkspace: vscode.workspace.isTrusted,
          racelint: settings(),
        }),
      },
    );
    client.onNotification("racelint/status", (status: Status) => {
      this.changes.fire(status);
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped && this.client === client) {
        this.changes.fire({ state: "stopped", reason: "The server stopped. See the output." });
      }
    });
    this.client = client;
    await client.start();
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    try {
      await client?.dispose();
    } catch (error) {
      this.output.warn(`The server did not stop cleanly: ${String(error)}`);
    }
  }

  private reportFailedStart(error: unknown): void {
    const noJdk = error instanceof NoJdkError;
    const reason = noJdk ? error.message : `The racelint server did not start: ${String(error)}`;
    this.output.error(reason);
    this.changes.fire({ state: "stopped", reason });
    void vscode.window
      .showErrorMessage(reason, noJdk ? "Open Settings" : "Show Output")
      .then((choice) => {
        if (choice === "Open Settings") {
          void vscode.commands.executeCommand("workbench.action.openSettings", "racelint.javaHome");
        } else if (choice !== undefined) {
          this.output.show();
        }
      });
  }
}

function settings(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("racelint");
}

/** The serial collector needs the least memory. The JVM refuses it if the user names another. */
function collector(jvmArgs: string[]): string[] {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = process.env;
  const options = [...jvmArgs, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS].join(" ");
  return /-XX:\+Use\w+GC\b/.test(options) ? [] : ["-XX:+UseSerialGC"];
}

/** Without a locale, as in most containers, Java on Linux cannot name files with accents. */
function environment(): NodeJS.ProcessEnv {
  const env = process.env;
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || "C";
  const ascii = process.platform === "linux" && (locale === "C" || locale === "POSIX");
  return ascii ? { ...env, LC_ALL: "C.UTF-8" } : env;
}
