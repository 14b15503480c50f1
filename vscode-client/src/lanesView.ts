import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { type Findings, reveal } from "./findings";
import { lanesHtml, type LanesMessage } from "./lanesHtml";

/** Draws the selected finding. It follows the cursor, except while the user walks its steps. */
export class LanesView implements vscode.WebviewViewProvider {
  private readonly nonce = randomUUID();

  constructor(private readonly findings: Findings) {}

  resolveWebviewView(view: vscode.WebviewView): void {
    const draw = () => {
      view.webview.html = lanesHtml(this.findings.selected, this.nonce);
    };
    view.webview.options = { enableScripts: true, localResourceRoots: [] };
    const listeners = vscode.Disposable.from(
      this.findings.onDidChangeSelection(draw),
      view.webview.onDidReceiveMessage(({ target }: LanesMessage) => this.open(target)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (!this.isOnStep(textEditor)) {
          this.selectAtCursor(textEditor);
        }
      }),
    );
    view.onDidDispose(() => {
      listeners.dispose();
    });
    draw();
  }

  /** Opens the view on a finding: the given one, or the one under the cursor. */
  async show(id?: string): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (id !== undefined) {
      this.findings.select(id);
    } else if (editor) {
      this.selectAtCursor(editor);
    }
    await vscode.commands.executeCommand("racelint.lanes.focus", { preserveFocus: true });
  }

  private selectAtCursor(editor: vscode.TextEditor): void {
    const finding = this.findings.at(editor.document.uri, editor.selection.start);
    if (finding) {
      this.findings.select(finding.id);
    }
  }

  private isOnStep({ selection, document }: vscode.TextEditor): boolean {
    return (this.findings.selected?.lanes ?? [])
      .flatMap((lane) => lane.steps)
      .some(
        ({ location }) =>
          location !== undefined &&
          selection.start.line === location.range.start.line &&
          selection.start.character === location.range.start.character &&
          vscode.Uri.parse(location.uri).toString() === document.uri.toString(),
      );
  }

  private async open(target: string): Promise<void> {
    const finding = this.findings.selected;
    if (target === "rule" && finding?.rulePage) {
      const page = vscode.Uri.parse(finding.rulePage);
      await vscode.commands.executeCommand("markdown.showPreviewToSide", page);
      return;
    }
    const [lane = -1, step = -1] = target.split("/").map(Number);
    const location = finding?.lanes[lane]?.steps[step]?.location;
    if (location) {
      await reveal(location);
    }
  }
}
