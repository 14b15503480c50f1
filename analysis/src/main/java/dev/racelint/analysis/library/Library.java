package dev.racelint.analysis.library;

import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The built-in tables with the user's rows laid over them. Safe for use by many threads. */
public final class Library {
  /** The owner of rows that apply to any method whose code is not analyzed. */
  public static final String ANY_OWNER = "*";

  private static final String ANY_PACKAGE = "*/";

  private static final List<String> TABLES =
      List.of("collections", "concurrency", "objects", "frameworks");

  private final Map<String, TypeRow> types = new HashMap<>();
  private final Map<String, List<MethodRow>> methods = new HashMap<>();
  private final ConcurrentMap<String, Body> models = new ConcurrentHashMap<>();

  /** Throws {@link IllegalArgumentException} if one of the user's rows is malformed. */
  public Library(Map<String, String> userTypes, Map<String, String> userMethods) {
    for (String table : TABLES) {
      TableFile.read(table, this::addTypes, this::addMethods);
    }
    new TreeMap<>(userTypes).forEach(this::addTypes);
    new TreeMap<>(userMethods)
        .forEach(
            (key, value) -> {
              checkMethodRow(key, value);
              addMethods(key, value);
            });
  }

  /** Throws {@link IllegalArgumentException} with the reason if the row is malformed. */
  public static void checkTypeRow(String key, String value) {
    if (key.isBlank() || key.contains("#")) {
      throw new IllegalArgumentException("expected a type name such as com.example.Cache");
    }
    TypeRow.parse(value);
  }

  /** Throws {@link IllegalArgumentException} with the reason if the row is malformed. */
  public static void checkMethodRow(String key, String value) {
    int hash = key.indexOf('#');
    if (hash < 1 || hash == key.length() - 1) {
      throw new IllegalArgumentException("expected Type#method, such as com.example.Mutex#enter");
    }
    for (String pattern : key.substring(hash + 1).split("\\|", -1)) {
      if (MethodRow.parse(pattern, value).role() == null) {
        String descriptor = "(" + Types.OBJECT_DESCRIPTOR.repeat(10) + ")Ljava/lang/Object;";
        ModelCompiler.compile(value, new MethodRef(Types.OBJECT, "m", descriptor), false, false);
      }
    }
  }

  /** The row for exactly this type, or for its name in any package, as after shading. */
  public @Nullable TypeRow typeRow(String type) {
    TypeRow row = types.get(type);
    return row != null ? row : types.get(ANY_PACKAGE + type.substring(type.lastIndexOf('/') + 1));
  }

  /** Annotations also match by their simple name. */
  public TypeRow annotationRow(String type) {
    TypeRow row = types.get(type);
    return row != null ? row : types.getOrDefault("@" + Types.simpleName(type), TypeRow.NONE);
  }

  /** The best row of exactly this owner; of equally good ones, the last. */
  public @Nullable MethodRow methodRow(String owner, MethodRef method) {
    MethodRow best = null;
    int bestFit = 0;
    for (MethodRow row : methods.getOrDefault(owner, List.of())) {
      int fit = row.fit(method);
      if (fit >= bestFit) {
        best = row;
        bestFit = fit;
      }
    }
    return best;
  }

  /**
   * The code that stands for a row.
   *
   * @param parallel whether the receiver is a parallel stream
   */
  public Body model(String effects, MethodRef method, boolean isStatic, boolean parallel) {
    String key = effects + method.name() + method.descriptor() + isStatic + parallel;
    return models.computeIfAbsent(
        key, unused -> ModelCompiler.compile(effects, method, isStatic, parallel));
  }

  private void addTypes(String key, String value) {
    TypeRow row = TypeRow.parse(value);
    for (String name : names(key)) {
      types.put(name, row);
    }
  }

  private void addMethods(String key, String value) {
    int hash = key.indexOf('#');
    for (String owner : names(key.substring(0, hash))) {
      List<MethodRow> rows = methods.computeIfAbsent(owner, unused -> new ArrayList<>());
      for (String pattern : key.substring(hash + 1).split("\\|", -1)) {
        rows.add(MethodRow.parse(pattern, value.strip()));
      }
    }
  }

  /** Splits {@code a.b.C|D} into internal names; a bare name shares the package before it. */
  private static List<String> names(String key) {
    List<String> names = new ArrayList<>();
    String prefix = "";
    for (String name : key.split("\\|", -1)) {
      String internal = Types.internalName(name.strip());
      int slash = internal.lastIndexOf('/');
      if (slash >= 0 || internal.startsWith("@")) {
        prefix = internal.substring(0, slash + 1);
        names.add(internal);
      } else {
        names.add(prefix + internal);
      }
    }
    return names;
  }
}
