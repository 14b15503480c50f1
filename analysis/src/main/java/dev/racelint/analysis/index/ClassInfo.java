package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** A class. It depends on nothing but its own bytes, so it is reused while they stay the same. */
public final class ClassInfo extends Member {
  final List<String> interfaces = new ArrayList<>(0);
  final Map<String, FieldInfo> fields = new LinkedHashMap<>();
  final List<MethodInfo> methods = new ArrayList<>();
  final Map<String, List<MethodInfo>> methodsByName = new HashMap<>();
  @Nullable String superName;
  @Nullable String sourceFile;
  int version;

  private final String name;
  private final Origin origin;
  private final byte[] bytes;
  private final long hash;
  private volatile @Nullable List<String> namedTypes;

  /** Where a class comes from, which decides what is done with it. */
  public enum Origin {
    /** Analyzed and reported on. */
    APPLICATION,
    /** Followed, but never reported on. */
    DEPENDENCY,
    /** Modelled by table rows. */
    JDK
  }

  ClassInfo(String name, Origin origin, byte[] bytes, long hash) {
    super(0);
    this.name = name;
    this.origin = origin;
    this.bytes = bytes;
    this.hash = hash;
  }

  public String name() {
    return name;
  }

  public Origin origin() {
    return origin;
  }

  public boolean isApplication() {
    return origin == Origin.APPLICATION;
  }

  /** A reader over its bytes. */
  public ClassReader reader() {
    return new ClassReader(bytes);
  }

  public long hash() {
    return hash;
  }

  public int version() {
    return version;
  }

  public @Nullable String superName() {
    return superName;
  }

  public List<String> interfaces() {
    return interfaces;
  }

  public @Nullable String sourceFile() {
    return sourceFile;
  }

  public Collection<FieldInfo> fields() {
    return fields.values();
  }

  public @Nullable FieldInfo field(String name) {
    return fields.get(name);
  }

  public List<MethodInfo> methods() {
    return methods;
  }

  public List<MethodInfo> methods(String name) {
    return methodsByName.getOrDefault(name, List.of());
  }

  public @Nullable MethodInfo method(String name, String descriptor) {
    for (MethodInfo method : methods(name)) {
      if (method.ref().descriptor().equals(descriptor)) {
        return method;
      }
    }
    return null;
  }

  /** Its direct supertypes, and the owners of the members that its code uses. */
  List<String> namedTypes() {
    List<String> known = namedTypes;
    if (known == null) {
      Set<String> named = new HashSet<>(interfaces);
      if (superName != null) {
        named.add(superName);
      }
      for (MethodInfo method : methods) {
        method.calls().forEach(call -> named.add(call.target().owner()));
        method.fieldUses().forEach(use -> named.add(use.field().owner()));
      }
      known = List.copyOf(named);
      namedTypes = known;
    }
    return known;
  }

  public boolean isInterface() {
    return is(Opcodes.ACC_INTERFACE);
  }

  public boolean isNested() {
    return !Types.outermost(name).equals(name);
  }
}
