import * as vscode from "vscode";
import { Findings, reveal } from "./findings";
import { showFindingsTree } from "./findingsTree";
import { LanesView } from "./lanesView";
import type { Finding } from "./protocol";
import { Server } from "./server";
import { showStatusItem } from "./statusItem";

// VS Code calls deactivate without arguments, so the server has to be remembered here.
let activeServer: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const output = vscode.window.createOutputChannel("racelint", { log: true });
  const server = new Server(context.extensionPath, output);
  const findings = new Findings(server);
  const lanes = new LanesView(findings);
  activeServer = server;

  context.subscriptions.push(
    output,
    showStatusItem(server),
    showFindingsTree(findings, server),
    vscode.window.registerWebviewViewProvider("racelint.lanes", lanes),
    offerLanesAction(findings),
    server.onDidChangeState(({ state }) => {
      if (state !== "checking") {
        findings.refresh().catch((error: unknown) => {
          output.warn(`Could not list the findings: ${String(error)}`);
        });
      }
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (["javaHome", "jvmArgs"].some((key) => change.affectsConfiguration(`racelint.${key}`))) {
        await server.restart();
      } else if (change.affectsConfiguration("racelint")) {
        await server.sendSettings();
      }
    }),
    vscode.commands.registerCommand("racelint.restart", () => server.restart()),
    vscode.commands.registerCommand("racelint.checkWorkspace", async () => {
      await vscode.commands.executeCommand("racelint.findings.focus");
      await server.checkWorkspace();
    }),
    vscode.commands.registerCommand("racelint.showOutput", () => {
      output.show();
    }),
    vscode.commands.registerCommand("racelint.showLanes", (id?: string) => lanes.show(id)),
    vscode.commands.registerCommand("racelint.openFinding", async (finding: Finding) => {
      findings.select(finding.id);
      await reveal(finding.location);
    }),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await activeServer?.stop();
}

/** Puts the lanes into the light-bulb menu of a finding. */
function offerLanesAction(findings: Findings): vscode.Disposable {
  const kind = vscode.CodeActionKind.QuickFix;
  return vscode.languages.registerCodeActionsProvider(
    { scheme: "file", language: "java" },
    {
      provideCodeActions(document, range) {
        const finding = findings.at(document.uri, range.start);
        if (!finding) {
          return [];
        }
        const action = new vscode.CodeAction("Show both threads", kind);
        action.command = { command: "racelint.showLanes", title: "", arguments: [finding.id] };
        return [action];
      },
    },
    { providedCodeActionKinds: [kind] },
  );
}
