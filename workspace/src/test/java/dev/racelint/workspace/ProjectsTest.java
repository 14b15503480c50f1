package dev.racelint.workspace;

import static dev.racelint.workspace.Fixture.notices;
import static dev.racelint.workspace.Fixture.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.racelint.api.FieldName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class ProjectsTest {
  private static final String USER =
      "package app; import lib.Tool; import deep.Part; class User { Part part = new Tool().part(); }";

  private Fixture project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Fixture(folder);
  }

  @Test
  void mavenModulesAndTheirDependenciesAreFoundWithoutABuild() {
    installLibraries(".m2/org/x/%1$s/%2$s/%1$s-%2$s");
    project.write(
        ".m2/org/x/bom/1/bom-1.pom",
        pom(
            "bom",
            "<dependencyManagement>"
                + dependencies("tool", "2.0", "")
                + "</dependencyManagement>"));
    project.write(
        "pom.xml",
        pom(
            "top",
            "<properties><bom>1</bom></properties><modules><module>core</module><module>app</module></modules>"
                + "<dependencyManagement>"
                + dependencies("bom", "${bom}", "<scope>import</scope>")
                + "</dependencyManagement>"));
    String parent =
        "<parent><groupId>org.x</groupId><artifactId>top</artifactId><version>1</version></parent>";
    project.write(
        "core/pom.xml",
        pom(
            "core",
            parent
                + "<build><sourceDirectory>java</sourceDirectory></build>"
                + dependencies("tool", "", "")));
    project.write("core/java/core/Base.java", "package core; public class Base {}");
    project.write(
        "app/pom.xml", pom("app", parent + dependencies("core", "${project.version}", "")));
    project.write("app/src/main/java/app/User.java", USER);
    project.write(
        "app/src/main/java/app/Sub.java",
        "package app; import core.Base; class Sub extends Base {}");
    project.write("app/src/main/java/module-info.java", "module app { requires absent; }");
    project.write("app/src/test/java/app/Broken.java", "class {");
    project.write("samples/Broken.java", "class {");

    assertClean(project.check(), 3);
    assertClean(project.check("app"), 2);
    CheckResult lone = project.check("app/src/main/java/app/Sub.java");
    assertClean(lone, 1);
    assertThat(lone.projectRoot()).isEqualTo(project.root);
    assertThat(project.root.resolve("app/target")).doesNotExist();
  }

  @Test
  void gradleProjectsUseTheGradleCacheAndCatalog() {
    installLibraries(".gradle/caches/modules-2/files-2.1/org.x/%1$s/%2$s/0a1b/%1$s-%2$s");
    project.write("settings.gradle", "include 'services:app'");
    project.write("services/app/code/app/User.java", USER);
    project.write("services/app/tests/Broken.java", "class {");
    project.write("services/plain/src/main/java/Plain.java", "class Plain {}");
    project.write("gradle.properties", "toolVersion=2.0");
    project.write(
        "gradle/libs.versions.toml",
        "[versions]\nt = '2.0'\n[libraries]\nx-tool = { module = 'org.x:tool', version.ref = 't' }");

    for (String dependency :
        List.of(
            "'org.x:tool:2.0'",
            "(\"org.x:tool:$toolVersion\")",
            "'org.x:tool'",
            "libs.x.tool",
            "group: 'org.x', name: 'tool', version: '2.0'")) {
      project.write(
          "services/app/build.gradle",
          "sourceSets {\n main {\n java.srcDirs = ['code']\n }\n test.java.srcDir 'tests'\n}\ndependencies {\n implementation "
              + dependency
              + "\n}");
      assertClean(project.check(), 2);
    }
  }

  @Test
  void aControllerWithoutItsJarsIsAnalyzed() {
    project.write(
        "Cart.java",
        """
   import java.util.*;
   import org.springframework.stereotype.*;
   import org.springframework.web.bind.annotation.*;
   @RestController public class Cart {
     private final Map<String, Integer> items = new HashMap<>();
     @PostMapping("/add") public void add(@RequestParam String name) { items.put(name, 1); }
   }
   """);

    CheckResult result = project.check();

    assertThat(result.findings())
        .singleElement()
        .satisfies(found -> assertThat(found.finding().field().name()).isEqualTo("items"));
    assertThat(result.notices())
        .singleElement()
        .extracting(Notice::kind)
        .isEqualTo(Notice.Kind.MISSING_DEPENDENCIES);
  }

  @Test
  void aLoneFileFindsTheFilesBesideIt() {
    project.write("p/A.java", "package p; class A { int n = new B().size(); }");
    project.write("p/B.java", "package p; class B { int size() { return 1; } }");
    project.write("p/Unrelated.java", "class {");

    assertClean(project.check("p/A.java"), 1);
  }

  @Test
  void programsWithClassesOfOneNameAreKeptApart() {
    project.write("one/Main.java", "class Main { int a = new Helper().a; }");
    project.write("one/Helper.java", "class Helper { int a; }");
    project.write("two/Main.java", "class Main { int b = new Helper().b; }");
    project.write("two/Helper.java", "class Helper { int b; }");
    project.write("flat/X.java", "class X { int x = new Worker().x; } class Worker { int x; }");
    project.write("flat/Y.java", "class Y { int y = new Worker().y; } class Worker { int y; }");

    CheckResult result = project.check();

    assertThat(result.errors()).isEmpty();
    assertThat(result.report().classes()).isEqualTo(8);
    assertThat(result.locator().fieldAt(project.root.resolve("two/Main.java"), 1, 35))
        .hasValue(new FieldName("Helper", "b"));
  }

  @Test
  void lombokAndGeneratedCodeFallBackOnTheBuildsClasses() {
    project.write("pom.xml", pom("app", ""));
    String bean = "package p; import lombok.Getter; @Getter class Bean { private int size; }";
    project.write("src/main/java/p/Bean.java", bean);
    project.write(
        "src/main/java/p/User.java",
        "package p; class User { int n = new Bean().getSize() + Generated.count(); }");
    project.writeAll(
        "target/classes",
        project.compile(
            "package p; class Bean { private int size; int getSize() { return size; } }",
            "package p; class Generated { static int count() { return 1; } }"));

    CheckResult built = project.check();
    assertThat(built.errors()).isEmpty();
    assertThat(built.notices())
        .singleElement()
        .satisfies(
            notice ->
                assertThat(notice.message())
                    .contains("build's class files", "Bean.java", "Generated"));

    project.write("src/main/java/p/Bean.java", "\n" + bean);
    CheckResult edited = project.check();
    assertThat(edited.errors()).isEmpty();
    assertThat(notices(edited, Notice.Kind.SKIPPED_CODE))
        .singleElement()
        .asString()
        .contains("Lombok", "Bean.java");
  }

  @Test
  void codeForANewerJavaIsTakenFromTheBuild() {
    project.write(
        "pom.xml",
        pom("app", "<properties><maven.compiler.release>99</maven.compiler.release></properties>"));
    project.write("src/main/java/A.java", "class A { future syntax! }");
    assertThat(project.check().errors()).hasSize(1);

    project.writeAll("target/classes", project.compile("class A {}"));
    CheckResult built = project.check();
    assertThat(built.errors()).isEmpty();
    assertThat(notices(built, Notice.Kind.OTHER))
        .singleElement()
        .asString()
        .contains("Java 99", "newer JDK");
  }

  @Test
  void otherLanguagesAreAnalyzedOnceBuilt() {
    project.write("build.gradle.kts", "");
    project.write("src/main/java/J.java", "class J {}");
    project.write("src/main/kotlin/K.kt", "class K");
    assertThat(notices(project.check(), Notice.Kind.SKIPPED_CODE))
        .singleElement()
        .asString()
        .contains("kotlin", "build the project");

    ClassWriter kotlin = new ClassWriter(0);
    kotlin.visit(Opcodes.V1_8, 0, "K", null, "java/lang/Object", null);
    kotlin.visitSource("K.kt", null);
    project.write("build/classes/kotlin/main/K.class", kotlin.toByteArray());
    project.writeAll("build/classes/java/main", project.compile("class J {}", "class Deleted {}"));
    assertClean(project.check(), 2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theBuildToolRunsOnlyOnRequestAndOnce() throws IOException {
    installLibraries(".private/%1$s");
    project.write("pom.xml", pom("app", ""));
    project.write("src/main/java/app/User.java", USER);
    Path wrapper =
        project.write(
            "mvnw",
            "#!/bin/sh\necho run >> runs\necho '[INFO] Dependencies classpath:'\necho \"$PWD/.private/tool.jar:$PWD/.private/part.jar\"\n");
    assertThat(wrapper.toFile().setExecutable(true)).isTrue();
    Checker checker = project.checker();

    assertThat(notices(checker.check(project.request().build()), Notice.Kind.MISSING_DEPENDENCIES))
        .hasSize(1);
    assertThat(project.root.resolve("runs")).doesNotExist();
    assertClean(checker.check(project.request().resolveWithBuildTool(true).build()), 1);
    assertClean(checker.check(project.request().resolveWithBuildTool(true).build()), 1);
    assertThat(Files.readAllLines(project.root.resolve("runs"))).hasSize(1);
  }

  @Test
  void theOverlayAddsChangesAndDeletesFiles() {
    Path broken = project.write("src/Broken.java", "class {");
    Path changed = project.write("src/A.java", "class A {");
    Map<Path, String> texts =
        Map.of(
            changed,
            "class A { p.B b; }",
            project.root.resolve("src/p/B.java"),
            "package p; public class B {}");
    Overlay overlay = new Overlay(Overlay.ofTexts(texts).files(), Set.of(broken));

    assertClean(project.checker().check(project.request().overlay(overlay).build()), 2);
  }

  @Test
  void aCancelledCheckLeavesTheCheckerUsable() {
    project.write("A.java", "class A {}");
    Checker checker = project.checker();
    CheckProgress cancelled =
        new CheckProgress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };

    assertThatThrownBy(() -> checker.check(project.request().progress(cancelled).build()))
        .isInstanceOf(CancellationException.class);
    assertClean(checker.check(project.request().build()), 1);
  }

  @Test
  void aBrokenFileIsAnErrorAndMayKeepItsLastClasses() {
    String good = "class A { int n; int get() { return n; } }";
    Path file = project.write("A.java", good);
    project.write("B.java", "class B { int m = new A().get(); }");
    Checker checker = project.checker();
    CheckRequest request =
        project
            .request()
            .keepLastGoodClasses(true)
            .amendFindings(found -> List.of(Fixture.race("A.n", "get", 1)))
            .build();
    checker.check(request);

    for (String broken :
        List.of(
            "\nclass A { int n; int get() { return n } }",
            "\nclass A { int n; int get() { return m; } }")) {
      project.write("A.java", broken);
      CheckResult kept = checker.check(request);
      assertThat(kept.brokenSources()).containsExactly(file);
      assertThat(project.errors(kept))
          .singleElement()
          .asString()
          .startsWith("A.java:2: does not compile: ");
      assertThat(kept.findings().get(0).primary().place().range().file().text()).isEqualTo(good);
      assertThat(kept.report().classes()).isEqualTo(2);

      CheckResult fresh = project.check();
      assertThat(fresh.errors()).isEqualTo(kept.errors());
      assertThat(fresh.notices()).isEmpty();
    }
  }

  private void assertClean(CheckResult result, int classes) {
    assertThat(result.errors()).isEmpty();
    assertThat(result.notices()).isEmpty();
    assertThat(result.report().classes()).isEqualTo(classes);
  }

  /** Installs {@code tool}, which depends on {@code part}. */
  private void installLibraries(String layout) {
    Map<String, byte[]> classes =
        project.compile(
            "package lib; public class Tool { public deep.Part part() { return null; } }",
            "package deep; public class Part {}");
    project.write(
        String.format(layout, "tool", "2.0") + ".jar",
        zip(Map.of("lib/Tool.class", classes.get("lib/Tool.class"))));
    project.write(
        String.format(layout, "tool", "2.0") + ".pom",
        pom("tool", "<name>S&oslash;ren's</name>" + dependencies("part", "3", "")));
    project.write(
        String.format(layout, "part", "3") + ".jar",
        zip(Map.of("deep/Part.class", classes.get("deep/Part.class"))));
  }

  private static String pom(String name, String body) {
    return "<project xmlns='http://maven.apache.org/POM/4.0.0'><groupId>org.x</groupId><artifactId>"
        + name
        + "</artifactId><version>1</version>"
        + body
        + "</project>";
  }

  private static String dependencies(String name, String version, String more) {
    return "<dependencies><dependency><groupId>org.x</groupId><artifactId>"
        + name
        + "</artifactId><version>"
        + version
        + "</version>"
        + more
        + "</dependency></dependencies>";
  }
}
