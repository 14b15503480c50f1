package dev.racelint.cli.git;

import dev.racelint.api.FieldName;
import dev.racelint.api.Rule;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells which findings a parent commit had already, also in classes renamed or moved since. */
final class KnownFindings {
  private static final Pattern ORDINAL = Pattern.compile("\\$\\d+");

  /** A finding without the name of its package and top-level class. */
  private record Key(Path file, String nestedClass, String field, Rule rule) {}

  private KnownFindings() {}

  static List<LocatedFinding> introduced(
      List<LocatedFinding> now, List<LocatedFinding> before, List<Index.Change> changes) {
    Map<Path, Path> renames = new HashMap<>();
    for (Index.Change change : changes) {
      if (change.before() != null && change.after() != null) {
        renames.put(change.before(), change.after());
      }
    }
    Set<String> fingerprintsNow = fingerprints(now);
    List<Key> vanished = new ArrayList<>();
    for (LocatedFinding old : before) {
      if (!fingerprintsNow.contains(old.fingerprint())) {
        vanished.add(key(old, renames));
      }
    }
    Set<String> fingerprintsBefore = fingerprints(before);
    List<LocatedFinding> introduced = new ArrayList<>();
    for (LocatedFinding finding : now) {
      // An old finding accounts for one new finding at most, so a copied race counts as new.
      if (!fingerprintsBefore.contains(finding.fingerprint())
          && !vanished.remove(key(finding, Map.of()))) {
        introduced.add(finding);
      }
    }
    return introduced;
  }

  private static Set<String> fingerprints(List<LocatedFinding> findings) {
    Set<String> fingerprints = new HashSet<>();
    findings.forEach(finding -> fingerprints.add(finding.fingerprint()));
    return fingerprints;
  }

  private static Key key(LocatedFinding located, Map<Path, Path> renames) {
    Place place = Objects.requireNonNullElse(located.declaration(), located.primary().place());
    Path file = place.range() == null ? Path.of("") : place.range().file().path();
    FieldName field = located.finding().field();
    int nesting = field.className().indexOf('$');
    String nested = nesting < 0 ? "" : field.className().substring(nesting);
    return new Key(
        renames.getOrDefault(file, file),
        ORDINAL.matcher(nested).replaceAll("\\$"),
        field.name(),
        located.finding().rule());
  }
}
