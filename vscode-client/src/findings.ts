import * as vscode from "vscode";
import type { Location } from "vscode-languageclient";
import type { Finding } from "./protocol";
import type { Server } from "./server";

/** The workspace's findings, and the one that the lanes show. */
export class Findings {
  private readonly listChanges = new vscode.EventEmitter<void>();
  private readonly selectionChanges = new vscode.EventEmitter<void>();
  readonly onDidChangeList = this.listChanges.event;
  readonly onDidChangeSelection = this.selectionChanges.event;
  private list: Finding[] = [];
  private selectedId: string | undefined;

  constructor(private readonly server: Server) {}

  get all(): readonly Finding[] {
    return this.list;
  }

  get selected(): Finding | undefined {
    return this.list.find((finding) => finding.id === this.selectedId) ?? this.list[0];
  }

  async refresh(): Promise<void> {
    const list = await this.server.findings();
    if (JSON.stringify(list) !== JSON.stringify(this.list)) {
      this.list = list;
      this.listChanges.fire();
      this.selectionChanges.fire();
    }
  }

  select(id: string): void {
    if (id !== this.selectedId) {
      this.selectedId = id;
      this.selectionChanges.fire();
    }
  }

  /** The finding that is underlined at a position, or else elsewhere on its line. */
  at(document: vscode.Uri, position: vscode.Position): Finding | undefined {
    const onLine = this.list.filter(
      ({ location }) =>
        location.range.start.line === position.line &&
        vscode.Uri.parse(location.uri).toString() === document.toString(),
    );
    return onLine.find(({ location }) => rangeOf(location).contains(position)) ?? onLine[0];
  }
}

/** Opens a place in the editor and selects it. */
export async function reveal(location: Location): Promise<void> {
  await vscode.window.showTextDocument(vscode.Uri.parse(location.uri), {
    selection: rangeOf(location),
    preview: true,
  });
}

function rangeOf({ range: { start, end } }: Location): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
