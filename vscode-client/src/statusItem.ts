import * as vscode from "vscode";
import type { Server, ServerState } from "./server";
import { summarize } from "./summary";

/** Checks after a keystroke are usually done by then, and the item would only flicker. */
const SPINNER_DELAY_MS = 700;

/** Shows the server's state in the status bar. */
export function showStatusItem(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("racelint", vscode.StatusBarAlignment.Left);
  item.name = "racelint";
  let spinner: NodeJS.Timeout | undefined;

  function show(state: ServerState): void {
    const { icon, label, sentence, details } = summarize(state);
    const broken = state.state === "failed" || state.state === "stopped";
    item.text = `$(${icon}) racelint: ${label}`;
    item.tooltip = [sentence, ...details].join("\n");
    item.command = broken ? "racelint.showOutput" : "racelint.showLanes";
    item.backgroundColor = broken
      ? new vscode.ThemeColor("statusBarItem.errorBackground")
      : undefined;
    item.show();
  }

  const listener = server.onDidChangeState((state) => {
    if (state.state === "checking") {
      spinner ??= setTimeout(show, SPINNER_DELAY_MS, state);
    } else {
      clearTimeout(spinner);
      spinner = undefined;
      show(state);
    }
  });
  return vscode.Disposable.from(item, listener, {
    dispose: () => {
      clearTimeout(spinner);
    },
  });
}
