package dev.racelint.workspace.repair;

import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.source.SourceSummary;
import dev.racelint.workspace.source.Tokens;
import java.util.List;

/** The first repair, made before the compiler runs: finds imports that lead nowhere. */
public final class MissingImports {
  private final Draft draft;
  private final Surroundings around;
  private final Tokens tokens;

  private MissingImports(Draft draft, Surroundings around) {
    this.draft = draft;
    this.around = around;
    this.tokens = new Tokens(draft.text());
  }

  /** Repairs a file's imports, and tells whether {@link TypeUses} must see it before compiling. */
  public static boolean repair(Draft draft, Surroundings around) {
    SourceSummary summary = draft.source().summary();
    if (summary.usesLombok()
        || summary.imports().stream().anyMatch(name -> !isPresent(name, around))) {
      new MissingImports(draft, around).repair(summary);
    }
    return !draft.missingTypes.isEmpty();
  }

  /** {@code a/b/Outer$Inner} for {@code a.b.Outer.Inner}, going by capital letters. */
  static String internalName(String dotted) {
    StringBuilder name = new StringBuilder();
    boolean inClass = false;
    for (String part : dotted.split("\\.", -1)) {
      name.append(name.isEmpty() ? "" : inClass ? "$" : "/").append(part);
      inClass |= !part.isEmpty() && Character.isUpperCase(part.charAt(0));
    }
    return name.toString();
  }

  private static boolean isPresent(String imported, Surroundings around) {
    String path = imported.replace('.', '/');
    String parent = ClassBytes.packageOf(path);
    if (path.endsWith("/*") && around.hasPackage(parent)) {
      return true;
    }
    for (String name = path; !name.isEmpty(); name = ClassBytes.packageOf(name)) {
      if (around.hasClass(name)) {
        return true;
      }
    }
    // A class that the JDK lacks is a typing mistake or needs a newer JDK: let the compiler say so.
    return around.isJdkPackage(ClassBytes.packageOf(internalName(imported)));
  }

  private void repair(SourceSummary summary) {
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.is(at, "import") && !(tokens.is(at + 1, "module") && tokens.isWord(at + 2))) {
        at = repairImport(at);
      } else if (summary.usesLombok()) {
        replaceLombok(at);
      }
    }
    draft.applyEdits();
  }

  private int repairImport(int keyword) {
    boolean isStatic = tokens.is(keyword + 1, "static");
    int end = keyword + (isStatic ? 2 : 1);
    StringBuilder written = new StringBuilder();
    for (; tokens.isWord(end) || tokens.is(end, ".") || tokens.is(end, "*"); end++) {
      written.append(tokens.get(end));
    }
    String name = written.toString();
    int dot = name.lastIndexOf('.');
    if (dot < 0 || !tokens.is(end, ";") || isPresent(name, around)) {
      return end;
    }
    String last = name.substring(dot + 1);
    String owner = internalName(name.substring(0, dot));
    if (last.equals("*") && !isStatic) {
      draft.missingPackages.add(name.substring(0, dot));
    } else if (isStatic && !TypeUses.looksLikeType(last)) {
      draft.missingStatics.putIfAbsent(last, owner);
      draft.need(owner, Stub.of(Stub.Kind.ANY));
    } else {
      draft.missingTypes.put(last, List.of(internalName(name)));
      draft.need(internalName(name), Stub.of(Stub.Kind.ANY));
      return end;
    }
    draft.edits.replace(tokens.start(keyword), tokens.end(end), "");
    return end;
  }

  /** Spells out the parts of Lombok that decide which locks are held and what type a local has. */
  private void replaceLombok(int at) {
    if (tokens.is(at, "val") && tokens.isWord(at + 1) && !tokens.is(at + 1, "instanceof")) {
      draft.edits.replace(tokens.start(at), tokens.end(at), "var");
    } else if (tokens.is(at, "@")
        && (tokens.is(at + 1, "Synchronized") || tokens.is(at + 1, "Locked"))) {
      int name = tokens.is(at + 2, ".") ? at + 3 : at + 1;
      int last = tokens.is(name + 1, "(") ? tokens.closing(name + 1) : name;
      draft.edits.replace(tokens.start(at), tokens.end(last), "synchronized ");
    }
  }
}
