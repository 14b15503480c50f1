package dev.racelint.workspace.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads Gradle's {@code libs.versions.toml}. */
final class VersionCatalog {
  private VersionCatalog() {}

  /** The artifacts behind each accessor, such as {@code commons.lang} or {@code bundles.web}. */
  static Map<String, List<Artifact>> parse(String text) {
    TomlTable catalog = Toml.parse(text);
    Map<String, List<Artifact>> accessors = new HashMap<>();
    entries(catalog, "libraries")
        .forEach(
            (alias, library) -> {
              String[] parts = coordinates(library, entries(catalog, "versions")).split(":", -1);
              if (parts.length >= 2) {
                accessors.put(
                    accessor(alias),
                    List.of(new Artifact(parts[0], parts[1], parts.length > 2 ? parts[2] : "")));
              }
            });
    entries(catalog, "bundles")
        .forEach(
            (alias, bundle) -> {
              List<Artifact> members = new ArrayList<>();
              if (bundle instanceof TomlArray aliases) {
                aliases
                    .toList()
                    .forEach(
                        member ->
                            members.addAll(
                                accessors.getOrDefault(accessor(member.toString()), List.of())));
              }
              accessors.put("bundles." + accessor(alias), members);
            });
    return accessors;
  }

  private static String coordinates(Object library, Map<String, Object> versions) {
    if (!(library instanceof TomlTable table)) {
      return library.toString();
    }
    Object version = table.get("version");
    if (version instanceof TomlTable reference) {
      version = versions.get(String.valueOf(reference.get("ref")));
    }
    Object module =
        table.contains("module")
            ? table.get("module")
            : table.get("group") + ":" + table.get("name");
    return module + ":" + (version instanceof String exact ? exact : "");
  }

  private static Map<String, Object> entries(TomlTable catalog, String name) {
    return catalog.get(name) instanceof TomlTable table ? table.toMap() : Map.of();
  }

  private static String accessor(String alias) {
    return alias.replace('-', '.').replace('_', '.');
  }
}
