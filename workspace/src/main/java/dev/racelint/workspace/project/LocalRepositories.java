package dev.racelint.workspace.project;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The artifacts that Maven and Gradle have already downloaded. Nothing is fetched. */
public final class LocalRepositories {
  private static final Pattern EXACT_VERSION = Pattern.compile("[\\w.-]+");

  private final Path maven;
  private final Path gradle;

  public LocalRepositories(Path mavenRepository, Path gradleHome) {
    this.maven = mavenRepository;
    this.gradle = gradleHome.resolve("caches/modules-2/files-2.1");
  }

  /** The places that the user's Maven settings and environment name, else the usual ones. */
  public static LocalRepositories ofUser() {
    String home = System.getProperty("user.home");
    String repository = System.getProperty("maven.repo.local", "");
    if (repository.isEmpty()) {
      repository =
          configuredRepository(Path.of(home, ".m2", "settings.xml")).replace("${user.home}", home);
    }
    String gradleHome = System.getenv().getOrDefault("GRADLE_USER_HOME", "");
    return new LocalRepositories(
        repository.isEmpty() ? Path.of(home, ".m2", "repository") : Path.of(repository),
        gradleHome.isEmpty() ? Path.of(home, ".gradle") : Path.of(gradleHome));
  }

  /** Finds a jar or pom. For a version range or no version, takes the highest that is here. */
  Optional<Path> find(Artifact artifact, String extension) {
    if (!EXACT_VERSION
        .matcher(artifact.group() + artifact.name() + artifact.classifier())
        .matches()) {
      return Optional.empty();
    }
    Path inMaven = maven.resolve(artifact.group().replace('.', '/')).resolve(artifact.name());
    Path inGradle = gradle.resolve(artifact.group()).resolve(artifact.name());
    List<String> versions = new ArrayList<>();
    if (EXACT_VERSION.matcher(artifact.version()).matches()) {
      versions.add(artifact.version());
    } else {
      versions.addAll(namesIn(inMaven));
      versions.addAll(namesIn(inGradle));
      versions.sort((a, b) -> compareVersions(b, a));
    }
    String classifier =
        artifact.classifier().isEmpty() || extension.equals("pom")
            ? ""
            : "-" + artifact.classifier();
    for (String version : versions) {
      String name = artifact.name() + "-" + version + classifier + "." + extension;
      Path file = inMaven.resolve(version).resolve(name);
      if (Files.isRegularFile(file)) {
        return Optional.of(file);
      }
      for (String checksum : namesIn(inGradle.resolve(version))) {
        file = inGradle.resolve(version).resolve(checksum).resolve(name);
        if (Files.isRegularFile(file)) {
          return Optional.of(file);
        }
      }
    }
    return Optional.empty();
  }

  private static int compareVersions(String first, String second) {
    String[] a = first.split("[.-]", -1);
    String[] b = second.split("[.-]", -1);
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      boolean numbers = a[i].matches("\\d+") && b[i].matches("\\d+");
      int order =
          numbers ? new BigInteger(a[i]).compareTo(new BigInteger(b[i])) : a[i].compareTo(b[i]);
      if (order != 0) {
        return order;
      }
    }
    return a.length - b.length;
  }

  private static List<String> namesIn(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : Arrays.stream(names).sorted().toList();
  }

  private static String configuredRepository(Path settings) {
    try {
      return Xml.parse(Files.readAllBytes(settings)).textOf("localRepository");
    } catch (IOException e) {
      return "";
    }
  }
}
