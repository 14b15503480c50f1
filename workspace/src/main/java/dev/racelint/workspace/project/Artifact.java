package dev.racelint.workspace.project;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dependency as a build file declares it. Absent parts are empty.
 *
 * @param exclusions as {@code group:name}
 */
record Artifact(
    String group,
    String name,
    String version,
    String classifier,
    String scope,
    boolean optional,
    List<String> exclusions) {
  Artifact(String group, String name, String version) {
    this(group, name, version, "", "", false, List.of());
  }

  String id() {
    return group + ":" + name + (classifier.isEmpty() ? "" : ":" + classifier);
  }

  /** Fills in what a dependency management section says. */
  Artifact managedBy(@Nullable Artifact managed, boolean overrideVersion) {
    if (managed == null) {
      return this;
    }
    return new Artifact(
        group,
        name,
        version.isEmpty() || overrideVersion ? managed.version : version,
        classifier,
        scope.isEmpty() ? managed.scope : scope,
        optional,
        exclusions.isEmpty() ? managed.exclusions : exclusions);
  }

  Artifact excluding(List<String> more) {
    List<String> all = new ArrayList<>(exclusions);
    all.addAll(more);
    return new Artifact(group, name, version, classifier, scope, optional, all);
  }

  boolean excludes(Artifact other) {
    return exclusions.contains(other.group + ":" + other.name)
        || exclusions.contains(other.group + ":*")
        || exclusions.contains("*:*");
  }
}
