package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.Checker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.FileChangeType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class WorkspaceTest extends ProtocolFixture {
  /** Races only with {@link #MAIN}: by itself nothing says that it is shared. */
  private static final String PLAIN_COUNTER = COUNTER.replace("synchronized ", "");

  @Test
  void findsARaceAcrossMavenModulesThatWereNeverBuilt() throws IOException {
    write("pom.xml", pom("parent", "<modules><module>core</module><module>app</module></modules>"));
    write("core/pom.xml", pom("core", ""));
    write(
        "app/pom.xml",
        pom("app", "<dependencies><dependency>" + id("core") + "</dependency></dependencies>"));
    Path counter = write("core/src/main/java/Counter.java", PLAIN_COUNTER);
    write("app/src/main/java/Main.java", MAIN);
    openFolder(temp);
    assertThat(editor.diagnostics(counter)).hasSize(1);
  }

  @Test
  void findsARaceAcrossGradleProjects() throws IOException {
    write("settings.gradle", "include 'core', 'app'");
    write("core/build.gradle", "plugins { id 'java' }");
    write(
        "app/build.gradle",
        "plugins { id 'java' }\ndependencies { implementation project(':core') }");
    Path counter = write("core/src/main/java/Counter.java", PLAIN_COUNTER);
    write("app/src/main/java/Main.java", MAIN);
    openFolder(temp);
    assertThat(editor.diagnostics(counter)).hasSize(1);
  }

  @Test
  void keepsSeveralRootsApartAndChecksANestedOneOnce() throws IOException {
    Path first = write("one #1/src/Counter.java", COUNTER);
    Path second = write("two/Counter.java", COUNTER);
    List.of("one #1", "one #1/src", "two").forEach(name -> openFolder(temp.resolve(name)));
    assertThat(editor.settle()).hasSize(2);
    editor.changeFolders(List.of(), List.of(temp.resolve("two")));
    assertThat(editor.diagnostics(first)).hasSize(1);
    assertThat(editor.diagnostics(second)).isEmpty();
  }

  @Test
  void checksALoneFileWhileItIsOpenEvenIfItWasNeverSaved() {
    Buffer counter = open(temp.resolve("Counter.java"), COUNTER);
    assertThat(counter.diagnostics()).hasSize(1);
    counter.close();
    assertThat(counter.diagnostics()).isEmpty();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "symbolic links need a privilege")
  void speaksOfFilesByTheLinkThatTheEditorOpened() throws IOException {
    write("real/Counter.java", COUNTER);
    Path link = Files.createSymbolicLink(temp.resolve("link"), temp.resolve("real"));
    openFolder(link);
    assertThat(editor.diagnostics(link.resolve("Counter.java"))).hasSize(1);
    Buffer counter = open(link.resolve("Counter.java"));
    counter.replace("int get", "synchronized int get");
    assertThat(counter.diagnostics()).isEmpty();
  }

  @Test
  void watchesForDeletedAndNewFiles() throws IOException {
    Buffer counter = openCounter(PLAIN_COUNTER);
    assertThat(editor.inbox.registrations.toString()).contains("**/*.class", "**/pom.xml");
    Files.delete(temp.resolve("Main.java"));
    editor.changedOnDisk(FileChangeType.Deleted, temp.resolve("Main.java"));
    Editor.await("the race to go", () -> editor.published(counter.path).isEmpty());
    write("Main.java", MAIN);
    assertThat(counter.diagnostics()).hasSize(1);
  }

  @Test
  void fallsBackOnTheBuildsClassesWithOneNoticeAndFollowsARebuild() throws IOException {
    write("p/pom.xml", pom("app", ""));
    Path source =
        write(
            "p/src/main/java/Counter.java",
            """
            import lombok.Getter;
            class Counter {
              @Getter private int count;
              synchronized void add() { count++; }
            }
            """);
    // What Lombok would make of it, line for line.
    String expanded =
        Files.readString(source)
            .replace("import lombok.Getter;", "")
            .replace("@Getter", "int getCount() { return count; }");
    build(expanded);
    openFolder(temp.resolve("p"));
    Buffer counter = open(source);
    assertThat(counter.diagnostics()).hasSize(1);
    assertThat(counter.actions(counter.rangeOf("@Getter")))
        .as("fixes that cannot be tried")
        .isEmpty();
    editor.changedOnDisk(
        FileChangeType.Changed,
        build(expanded.replace("int getCount", "synchronized int getCount")));
    assertThat(counter.diagnostics()).isEmpty();
    assertThat(editor.inbox.shown).singleElement().asString().contains("class files");
  }

  @Test
  void followsTheSettingsFileAndUnderlinesAMistakeInIt() throws IOException {
    Buffer counter = openCounter(COUNTER);
    write("racelint.toml", "version = 1\n[rules]\ndata-race = \"warning\"\n");
    assertThat(counter.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
    Path settings = write("racelint.toml", "version = 1\n\nexclud = []\n");
    assertThat(editor.diagnostics(settings).get(0).getRange().getStart().getLine()).isEqualTo(2);
    assertThat(editor.inbox.shown)
        .singleElement()
        .asString()
        .contains("racelint.toml:3", "exclude");
    assertThat(counter.diagnostics()).hasSize(1);
    write("racelint.toml", "version = 1\n[rules]\ndata-race = \"off\"\n");
    assertThat(editor.diagnostics(settings)).isEmpty();
    assertThat(counter.diagnostics()).isEmpty();
  }

  @Test
  void showsWhatARunConfirmedAndStillOffersFixes() throws IOException {
    Buffer counter = openCounter(COUNTER);
    String side =
        """
        {"write":true,"place":{"class":"Counter","method":"m","file":"Counter.java","line":%d},\
        "callers":[],"locks":[],"thread":"t","startedAt":[]}""";
    write(
        "racelint-observed.jsonl",
        """
        {"format":"racelint-observations","version":1,"kind":"race","time":%d,\
        "field":"Counter.count","type":null,"later":%s,"earlier":%s}
        """
            .formatted(System.currentTimeMillis() + 60_000, side.formatted(9), side.formatted(5)));
    assertThat(counter.diagnostics().get(0).getMessage().getLeft())
        .contains("confirmed at run time");
    counter.apply(counter.actions(counter.rangeOf("return")).get(0));
    assertThat(counter.diagnostics()).isEmpty();
  }

  @Test
  void picksUpABaseline() throws IOException {
    Buffer counter = openCounter(COUNTER);
    Path baseline = new Checker().writeBaseline(CheckRequest.of(List.of(temp)).build()).file();
    editor.changedOnDisk(FileChangeType.Created, baseline);
    assertThat(counter.diagnostics()).isEmpty();
    assertThat(counter.hover("count++")).contains("is hidden").doesNotContain("No race");
  }

  @Test
  void followsTheEditorsSettingsAndRejectsBadOnes() throws IOException {
    Path ids =
        write(
            "Ids.java",
            "public class Ids { static int n; public static int next() { return n++; } }");
    openFolder(temp);
    assertThat(editor.diagnostics(ids)).hasSize(1);
    editor.configure("{minConfidence: 'high'}");
    assertThat(editor.diagnostics(ids)).isEmpty();
    editor.configure("{minConfidence: 'hihg', classpath: 3}");
    assertThat(editor.diagnostics(ids)).hasSize(1);
    assertThat(editor.inbox.shown)
        .containsExactly(
            "racelint: the setting minConfidence must be project, low, medium or high, not \"hihg\"",
            "racelint: the setting classpath must be a list of paths, not 3");
  }

  private Path build(String counter) throws IOException {
    Path classes = Files.createDirectories(temp.resolve("p/target/classes"));
    Path expanded = Files.createDirectories(temp.resolve("expanded")).resolve("Counter.java");
    Files.writeString(expanded, counter);
    String[] arguments = {"-proc:none", "-d", classes.toString(), expanded.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return classes.resolve("Counter.class");
  }

  private static String pom(String artifact, String more) {
    return "<project>" + id(artifact) + more + "</project>";
  }

  private static String id(String artifact) {
    return "<groupId>shop</groupId><artifactId>" + artifact + "</artifactId><version>1</version>";
  }
}
