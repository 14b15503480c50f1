package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.Usage;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;

/**
 * Picks out the static fields that can change, or hold something that can, once a class is used.
 */
final class StaticState {
  private final Program program;
  private final Usage usage;
  private final Map<ClassInfo, List<FieldInfo>> known = new ConcurrentHashMap<>();
  private final Map<ClassInfo, Boolean> mutableClasses = new ConcurrentHashMap<>();

  StaticState(Program program, Usage usage) {
    this.program = program;
    this.usage = usage;
  }

  List<FieldInfo> of(ClassInfo info) {
    return known.computeIfAbsent(info, this::find);
  }

  private List<FieldInfo> find(ClassInfo info) {
    List<FieldInfo> found = new ArrayList<>(0);
    for (FieldInfo field : info.fields()) {
      if (field.isStatic() && !field.isCompilerMade() && canChange(field)) {
        found.add(field);
      }
    }
    return found;
  }

  private boolean canChange(FieldInfo field) {
    String type = Types.trackedType(field.ref().descriptor());
    for (Usage.Site site : usage.accessors(field)) {
      if (!site.in().isClassInitializer()
          && (site.write() || (type != null && mayChange(type, site.in())))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a method that reads an object of this type may go on to change it. */
  private boolean mayChange(String type, MethodInfo user) {
    if (Types.isArray(type)) {
      return user.writesArray();
    }
    ClassInfo own = program.hierarchy().applicationClass(type);
    if (own != null
        && !own.is(Opcodes.ACC_ENUM)
        && mutableClasses.computeIfAbsent(own, this::hasMutableState)) {
      return true;
    }
    if (program.typeRow(type).has(Trait.UNSAFE)) {
      return true;
    }
    boolean container = own == null && type.startsWith("java/util/");
    if (container && user.calls().isEmpty()) {
      return user.isPrivate() || user.isSynthetic();
    }
    return container && user.calls().stream().anyMatch(this::mayWrite);
  }

  private boolean mayWrite(MethodInfo.CallUse call) {
    if (program.hierarchy().applicationClass(call.target().owner()) != null) {
      return call.target().descriptor().contains("Ljava/util/");
    }
    String effects = program.target(call.target()).effects();
    return effects != null
        && (effects.contains("writes") || effects.contains("adds") || effects.contains("looks-up"));
  }

  private boolean hasMutableState(ClassInfo info) {
    for (FieldInfo field : info.fields()) {
      String type = Types.trackedType(field.ref().descriptor());
      for (Usage.Site site : field.isStatic() ? List.<Usage.Site>of() : usage.accessors(field)) {
        boolean holdsLibraryObject =
            type != null && program.hierarchy().applicationClass(type) == null;
        if (!site.in().isConstructor()
            && (site.write()
                || (type != null && holdsLibraryObject && mayChange(type, site.in())))) {
          return true;
        }
      }
    }
    return false;
  }
}
