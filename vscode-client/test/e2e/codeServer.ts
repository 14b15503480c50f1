import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";

const INSTALLED =
  process.env.RACELINT_CODE_SERVER ??
  path.join(
    process.env.XDG_CACHE_HOME ?? path.join(homedir(), ".cache"),
    "racelint-test-tools/code-server",
  );

/** Keeps VS Code off the network and its pop-ups out of the way. */
const QUIET_SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "git.enabled": false,
  "remote.autoForwardPorts": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
};

/** A real VS Code on loopback, with the packaged extension and a copy of a project, in Chromium. */
export class CodeServer {
  private readonly root = mkdtempSync(path.join(tmpdir(), "racelint-e2e-"));
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  readonly folder = path.join(this.root, "shop");

  async open(vsix: string, project: string): Promise<Page> {
    cpSync(project, this.folder, { recursive: true });
    mkdirSync(path.join(this.root, "data/User"), { recursive: true });
    writeFileSync(path.join(this.root, "data/User/settings.json"), JSON.stringify(QUIET_SETTINGS));
    writeFileSync(path.join(this.root, "config.yaml"), "bind-addr: 127.0.0.1:0\nauth: none\n");
    const args = [
      path.join(INSTALLED, "node_modules/code-server/out/node/entry.js"),
      `--config=${path.join(this.root, "config.yaml")}`,
      `--user-data-dir=${path.join(this.root, "data")}`,
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-workspace-trust",
      "--disable-proxy",
    ];
    const env = {
      ...process.env,
      EXTENSIONS_GALLERY: "{}",
      XDG_DATA_HOME: this.root,
      XDG_CONFIG_HOME: this.root,
      XDG_CACHE_HOME: this.root,
    };
    execFileSync(process.execPath, [...args, `--install-extension=${path.resolve(vsix)}`], { env });
    this.server = spawn(process.execPath, args, { env, detached: true });
    const url = await listeningAddress(this.server);
    this.browser = await chromium.launch({
      executablePath: execFileSync("sh", ["-c", "command -v chromium"], {
        encoding: "utf8",
      }).trim(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    });
    const page = await this.browser.newPage({ viewport: { width: 1280, height: 860 } });
    page.setDefaultTimeout(Number(process.env.E2E_TIMEOUT_MS ?? 120_000));
    await page.goto(`${url}?folder=${encodeURIComponent(this.folder)}`);
    return page;
  }

  async close(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid !== undefined && this.server.exitCode === null) {
      // The whole process group: code-server, its extension host and the language server.
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}

function listeningAddress(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer) => {
      log += chunk.toString();
      const address = /listening on (http\S+)\s/.exec(log)?.[1];
      if (address !== undefined) {
        resolve(address);
      }
    };
    server.stdout?.on("data", read);
    server.stderr?.on("data", read);
    server.on("exit", () => {
      reject(new Error(`code-server ended:\n${log}`));
    });
  });
}
