package dev.racelint.workspace.source;

import java.util.ArrayList;
import java.util.List;

/**
 * What a source file declares and mentions, read from its tokens.
 *
 * @param types the simple names of its top-level types
 * @param imports as written, without {@code static}: {@code a.b.C}, {@code a.b.*}, {@code a.b.C.m}
 * @param words every identifier in it
 */
public record SourceSummary(
    String packageName, List<String> types, List<String> imports, Words words) {

  public static SourceSummary of(String text) {
    Tokens tokens = new Tokens(text);
    String packageName = "";
    List<String> types = new ArrayList<>();
    List<String> imports = new ArrayList<>();
    Words.Builder words = new Words.Builder();
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (!tokens.isWord(i)) {
        char first = text.charAt(tokens.start(i));
        depth += first == '{' || first == '(' ? 1 : first == '}' || first == ')' ? -1 : 0;
        continue;
      }
      words.add(text, tokens.start(i), tokens.end(i));
      if (depth != 0) {
        continue;
      }
      if (tokens.is(i, "package") && packageName.isEmpty()) {
        packageName = dottedName(tokens, i + 1);
      } else if (tokens.is(i, "import") && !(tokens.is(i + 1, "module") && tokens.isWord(i + 2))) {
        imports.add(dottedName(tokens, tokens.is(i + 1, "static") ? i + 2 : i + 1));
      } else if (OutlineParser.startsType(tokens, i)) {
        types.add(tokens.get(i + 1));
      }
    }
    return new SourceSummary(packageName, List.copyOf(types), List.copyOf(imports), words.build());
  }

  /** The internal names of the top-level types, such as {@code a/b/C}. */
  public List<String> internalNames() {
    String prefix = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    List<String> names = new ArrayList<>(types.size());
    for (String type : types) {
      names.add(prefix + type);
    }
    return names;
  }

  /** Whether the text names a top-level class of its own package or of an imported one. */
  public boolean refersTo(String internalName) {
    String name = internalName.replace('/', '.');
    int dot = name.lastIndexOf('.');
    String owner = name.substring(0, Math.max(dot, 0));
    return words.contains(name.substring(dot + 1))
        && (owner.equals(packageName)
            || imports.stream()
                .anyMatch(
                    imported ->
                        imported.equals(owner + ".*") || (imported + ".").startsWith(name + ".")));
  }

  public boolean usesLombok() {
    return imports.stream().anyMatch(name -> name.startsWith("lombok."));
  }

  private static String dottedName(Tokens tokens, int first) {
    StringBuilder name = new StringBuilder(tokens.get(first));
    for (int i = first + 1; tokens.is(i, "."); i += 2) {
      name.append('.').append(tokens.get(i + 1));
    }
    return name.toString();
  }
}
