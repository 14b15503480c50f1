package dev.racelint.cli.report;

import dev.racelint.lsp.fix.Repairs;
import dev.racelint.lsp.fix.SourceEdit;
import dev.racelint.sarif.SourceFix;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.LocatedFinding;
import java.util.List;

/** Gives SARIF the edits that the editor's quick fixes make. */
final class SarifFixes {
  private SarifFixes() {}

  static List<SourceFix> of(LocatedFinding finding, CheckResult result) {
    if (finding.primary().place().range() == null) {
      return List.of();
    }
    return Repairs.advised(finding, result).stream()
        .filter(repair -> repair.edits().stream().allMatch(edit -> edit.file().entry() == null))
        .map(
            repair ->
                new SourceFix(
                    repair.title(), repair.edits().stream().map(SarifFixes::edit).toList()))
        .toList();
  }

  private static SourceFix.Edit edit(SourceEdit edit) {
    return new SourceFix.Edit(edit.file().range(edit.start(), edit.end()), edit.text());
  }
}
