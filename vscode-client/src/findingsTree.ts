import * as vscode from "vscode";
import type { Findings } from "./findings";
import type { Finding } from "./protocol";
import type { Server } from "./server";
import { summarize } from "./summary";

/** Lists the findings beside the lanes. */
export function showFindingsTree(findings: Findings, server: Server): vscode.Disposable {
  const tree = vscode.window.createTreeView<Finding>("racelint.findings", {
    treeDataProvider: {
      onDidChangeTreeData: findings.onDidChangeList,
      getChildren: (parent) => (parent ? [] : [...findings.all]),
      getTreeItem: toItem,
    },
  });
  const listener = server.onDidChangeState((state) => {
    if (state.state !== "checking") {
      tree.message = summarize(state).sentence;
    }
    if ("findings" in state) {
      tree.badge = { value: state.findings, tooltip: summarize(state).sentence };
    }
  });
  return vscode.Disposable.from(tree, listener);
}

function toItem(finding: Finding): vscode.TreeItem {
  const item = new vscode.TreeItem(finding.field.split(".").slice(-2).join("."));
  item.description = finding.rule;
  item.tooltip = finding.message;
  item.iconPath = new vscode.ThemeIcon(finding.confidence === "confirmed" ? "verified" : "zap");
  item.command = { command: "racelint.openFinding", title: "Open", arguments: [finding] };
  return item;
}
