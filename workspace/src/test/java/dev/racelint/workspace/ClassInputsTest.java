package dev.racelint.workspace;

import static dev.racelint.workspace.Fixture.notices;
import static dev.racelint.workspace.Fixture.race;
import static dev.racelint.workspace.Fixture.zip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.workspace.classes.ClassInput;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassInputsTest {
  private static final String APP =
      "package a;\npublic class App {\n  int n;\n  void run() { n++; new lib.Tool(); }\n}";
  private static final String TOOL = "package lib; public class Tool {}";

  private Fixture project;
  private byte[] app;
  private byte[] tool;

  @BeforeEach
  void compile(@TempDir Path folder) {
    project = new Fixture(folder.resolve("my project #1"));
    Map<String, byte[]> classes = project.compile(APP, TOOL);
    app = classes.get("a/App.class");
    tool = classes.get("lib/Tool.class");
  }

  @Test
  void everyPackagingGivesTheOneClass() throws IOException {
    byte[] library = zip(Map.of("lib/Tool.class", tool));
    byte[] war = zip(Map.of("WEB-INF/classes/a/App.class", app, "WEB-INF/lib/tool.jar", library));
    project.write("folder/a/App.class", app);
    project.write("folder/module-info.class", new byte[] {1});
    Files.createSymbolicLink(project.root.resolve("folder/a/loop"), project.root.resolve("folder"));
    Files.createSymbolicLink(project.root.resolve("folder/a/self"), Path.of("self"));
    project.write("upper/a/App.CLASS", app);
    project.write(
        "APP.JAR", zip(Map.of("a/App.class", app, "__MACOSX/a/._App.class", new byte[1])));
    project.write(
        "boot.jar",
        zip(
            Map.of(
                "BOOT-INF/classes/a/App.class",
                app,
                "BOOT-INF/lib/tool.jar",
                library,
                "loader/Launcher.class",
                tool)));
    project.write("app.war", war);
    project.write("app.ear", zip(Map.of("app.war", war, "lib/tool.jar", library)));
    project.write("exploded/WEB-INF/classes/a/App.class", app);
    project.write("exploded/WEB-INF/lib/tool.jar", library);
    project.write(
        "multi.jar",
        zip(
            Map.of(
                "a/App.class",
                app,
                "META-INF/versions/21/a/App.class",
                tool,
                "META-INF/versions/9/module-info.class",
                new byte[1])));

    for (String input :
        List.of(
            "folder",
            "folder/a/App.class",
            "upper",
            "APP.JAR",
            "boot.jar",
            "app.war",
            "app.ear",
            "exploded",
            "multi.jar")) {
      CheckResult result = project.check(input);
      assertThat(result.errors()).as(input).isEmpty();
      assertThat(result.report().classes()).as(input).isEqualTo(1);
    }
    CheckResult twice = project.check("folder", "APP.JAR", "folder");
    assertThat(twice.report().classes()).isEqualTo(1);
    assertThat(notices(twice, Notice.Kind.OTHER)).isEmpty();
  }

  @Test
  void librariesInsideAnArchiveAreDependencies() {
    Path war =
        project.write(
            "app.war",
            zip(
                Map.of(
                    "WEB-INF/classes/a/App.class",
                    app,
                    "WEB-INF/lib/tool.jar",
                    zip(Map.of("lib/Tool.class", tool)))));
    FileView disk = FileView.disk();
    ClassPath classPath =
        new ClassPath(List.of(), List.of(ClassInput.read(disk.find(war).orElseThrow(), disk)));

    assertThat(classPath.classesIn("lib")).containsExactly("lib/Tool");
    classPath.release();
    assertThat(classPath.find("lib/Tool")).hasValue(tool);
  }

  @Test
  void differentClassesOfOneNameAreBothAnalyzed() {
    project.write("one/a/App.class", app);
    project.writeAll("two", project.compile("package a; public class App { long other; }"));

    CheckResult result = project.check("one", "two");

    assertThat(result.report().classes()).isEqualTo(2);
    assertThat(notices(result, Notice.Kind.OTHER))
        .singleElement()
        .asString()
        .contains("a.App", "2 separate programs");
  }

  @Test
  void badInputsAreNamedAndTheRestIsChecked() throws IOException {
    project.write("good/a/App.class", app);
    project.write("Cut.class", Arrays.copyOf(tool, 40));
    project.write("Empty.class", new byte[0]);
    project.write("text.jar", "not a zip");
    project.write("notes.txt", "");
    Files.createDirectory(project.root.resolve("void"));

    CheckResult result =
        project.check("good", "Cut.class", "Empty.class", "text.jar", "notes.txt", "void", "gone");

    assertThat(result.report().classes()).isEqualTo(1);
    assertThat(project.errors(result))
        .containsExactlyInAnyOrder(
            "Cut.class: the class file is truncated or damaged", "Empty.class: the file is empty",
            "text.jar: not a valid zip archive (zip END header not found)",
                "notes.txt: not a Java source, class file, jar or war",
            "void: nothing to analyze: it holds no Java sources, class files or jars",
                "gone: no such file or folder");
  }

  @Test
  void aJarWithoutClassesIsAnErrorEvenBesideOthers() {
    project.write("good/a/App.class", app);
    project.write("docs.jar", zip(Map.of("index.html", new byte[1])));

    assertThat(project.errors(project.check("good", "docs.jar")))
        .containsExactly("docs.jar: nothing to analyze: it holds no classes");
  }

  @Test
  void limitsRefuseWithoutUnpacking() {
    byte[] nested = zip(Map.of("a/App.class", app));
    for (int i = 0; i < Limits.ARCHIVE_NESTING; i++) {
      nested = zip(Map.of("in.jar", nested));
    }
    project.write("deep.jar", nested);
    project.write("large.jar", withDeclaredSize(Limits.FILE_BYTES + 1));
    project.write("bomb.jar", withDeclaredSize(Limits.EXPANSION_BYTES + 1));
    project.write("liar.jar", withDeclaredSize(10));

    assertThat(project.errors(project.check("deep.jar", "large.jar", "bomb.jar", "liar.jar")))
        .containsExactly(
            "deep.jar!/in.jar!/in.jar!/in.jar!/in.jar: archives are nested deeper than the limit of 4",
            "large.jar!/a/App.class: larger than the limit of 32 MiB for one file",
            "bomb.jar: unpacks to more than the limit of 1 GiB",
            "liar.jar!/a/App.class: damaged: its size or checksum does not match");
  }

  @Test
  void damagedJarsNeverCrash() {
    byte[] jar = zip(Map.of("a/App.class", app, "lib/Tool.class", tool));
    Random random = new Random(8);
    for (int i = 0; i < 300; i++) {
      byte[] damaged =
          Arrays.copyOf(jar, i % 10 == 0 ? 1 + random.nextInt(jar.length) : jar.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Path file = project.write("damaged.jar", damaged);
      ClassInput input = ClassInput.read(FileView.disk().find(file).orElseThrow(), FileView.disk());
      assertThat(input.classes())
          .allSatisfy(
              type ->
                  assertThat(Arrays.equals(type.bytes(), app) || Arrays.equals(type.bytes(), tool))
                      .isTrue());
    }
  }

  @Test
  void damagedClassesNeverCrashACheck() {
    project.write("in/lib/Tool.class", tool);
    project.write("in/Beside.java", "class Beside {}");
    Checker checker = project.checker();
    Random random = new Random(9);
    for (int i = 0; i < 200; i++) {
      byte[] damaged =
          Arrays.copyOf(app, i % 10 == 0 ? 1 + random.nextInt(app.length - 1) : app.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      project.write("in/a/App.class", damaged);

      CheckResult result =
          checker.check(
              project
                  .request("in")
                  .amendFindings(found -> List.of(race("a.App.n", "run", 4)))
                  .build());

      assertThat(result.report().classes()).isGreaterThanOrEqualTo(2);
      assertThat(project.errors(result)).allMatch(error -> error.startsWith("in/a/App.class: "));
      assertThat(damaged.length == app.length || !result.errors().isEmpty())
          .as("truncated at %d", damaged.length)
          .isTrue();
    }
  }

  @Test
  void sourcesAreFoundInTheLayoutInGivenRootsAndBesideJars() {
    project.write("m/pom.xml", "<project/>");
    project.write("m/src/main/java/a/App.java", APP);
    project.write("m/target/classes/a/App.class", app);
    project.write("elsewhere/deep/App.java", APP);
    project.write("x/app.jar", zip(Map.of("a/App.class", app)));
    project.write("y/app.jar", zip(Map.of("a/App.class", app)));
    project.write(
        "y/app-sources.jar", zip(Map.of("a/App.java", APP.getBytes(StandardCharsets.UTF_8))));

    assertThat(place(project.request("m/target/classes")).path())
        .isEqualTo("src/main/java/a/App.java");
    assertThat(
            place(
                    project
                        .request("x/app.jar")
                        .sourceRoots(List.of(project.root.resolve("elsewhere"))))
                .path())
        .isEqualTo("elsewhere/deep/App.java");
    assertThat(place(project.request("y/app.jar")).range().text()).isEqualTo("n");
    assertThat(
            place(
                    project
                        .request("x/app.jar")
                        .sourceRoots(List.of(project.root.resolve("y/app-sources.jar"))))
                .range()
                .file()
                .entry())
        .isEqualTo("a/App.java");
    Place unknown = place(project.request("x/app.jar"));
    assertThat(unknown.path()).isEqualTo("a/App.java");
    assertThat(unknown.range()).isNull();
  }

  @Test
  void classesOlderThanTheirSourcesAreNoticed() {
    project.write("pom.xml", "<project/>");
    project.write("src/main/java/a/App.java", APP);
    project.write("target/classes/a/App.class", app);
    assertThat(notices(project.check("target/classes"), Notice.Kind.STALE_CLASSES)).isEmpty();

    project.write("src/main/java/a/App.java", "\n" + APP);
    assertThat(notices(project.check("target/classes"), Notice.Kind.STALE_CLASSES))
        .singleElement()
        .asString()
        .contains("App.java");
  }

  @Test
  void sourcesCompileAgainstClassesNewerThanTheJdk() {
    byte[] future = tool.clone();
    future[7] = 99;
    project.write("lib/tool.jar", zip(Map.of("lib/Tool.class", future)));
    project.write("src/a/App.java", APP);

    CheckResult result = project.check();

    assertThat(result.errors()).isEmpty();
    assertThat(result.notices()).isEmpty();
  }

  private Place place(CheckRequest.Builder request) {
    return project
        .checker()
        .check(request.amendFindings(found -> List.of(race("a.App.n", "run", 4))).build())
        .findings()
        .get(0)
        .primary()
        .place();
  }

  private byte[] withDeclaredSize(long size) {
    ByteBuffer jar =
        ByteBuffer.wrap(zip(Map.of("a/App.class", app))).order(java.nio.ByteOrder.LITTLE_ENDIAN);
    int directory = jar.getInt(jar.limit() - 6);
    return jar.putInt(directory + 24, (int) size).array();
  }
}
