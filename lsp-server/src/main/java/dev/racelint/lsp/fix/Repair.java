package dev.racelint.lsp.fix;

import dev.racelint.workspace.source.SourceFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Edits that belong together. They do not overlap.
 *
 * @param preferred whether this is the repair that the finding advises
 */
public record Repair(String title, boolean preferred, List<SourceEdit> edits) {
  public Repair {
    edits = edits.stream().sorted(Comparator.comparingInt(SourceEdit::start)).toList();
  }

  /** Each file's edits, in the order of the text. */
  public Map<SourceFile, List<SourceEdit>> editsByFile() {
    return edits.stream()
        .collect(Collectors.groupingBy(SourceEdit::file, LinkedHashMap::new, Collectors.toList()));
  }

  /** The text of each edited file. */
  public Map<Path, String> apply() {
    Map<Path, String> texts = new HashMap<>();
    editsByFile()
        .forEach(
            (file, inFile) -> {
              StringBuilder text = new StringBuilder();
              int copied = 0;
              for (SourceEdit edit : inFile) {
                text.append(file.text(), copied, edit.start()).append(edit.text());
                copied = edit.end();
              }
              texts.put(file.path(), text + file.text().substring(copied));
            });
    return texts;
  }
}
