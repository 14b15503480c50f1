package dev.racelint.cli.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.cli.Console;
import dev.racelint.cli.Project;
import dev.racelint.fixtures.Tools;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real commits, with a stand-in for racelint that objects when the file {@code race} exists. */
class PreCommitHookTest {
  private static final String HOOK = ".git/hooks/pre-commit";

  private Project project;
  private Path launcher;

  @BeforeEach
  void makeRepository(@TempDir Path folder) {
    project = Project.in(folder);
    project.gitInit();
    launcher =
        project.script(
            "../it's $HOME/racelint", "#!/bin/sh\necho \"racelint $*\"\n[ ! -f race ]\n");
  }

  @Test
  void blocksACommitOnlyWhenTheCheckFailsAndLeavesNoTrace() {
    install(project);
    install(project);

    assertThat(commit(project).expect(0).err()).isEqualTo("racelint check --staged\n");
    project.write("race", "");
    commit(project).expect(1);

    project.racelint("hook", "uninstall").expect(0);
    assertThat(project.root().resolve(HOOK)).doesNotExist();
    assertThat(project.racelint("hook", "uninstall").expect(0).out()).startsWith("Nothing");
  }

  @Test
  void aShellHookKeepsItsNameItsVerdictAndEveryByte() throws IOException {
    Path hook = project.script(HOOK, "");
    byte[] script =
        "#!/usr/bin/env bash\n# café\necho \"${0##*/}\"\nexec test ! -f veto"
            .getBytes(StandardCharsets.ISO_8859_1);
    Files.write(hook, script);

    install(project);

    assertThat(commit(project).expect(0).err()).isEqualTo("racelint check --staged\npre-commit\n");
    project.write("veto", "");
    commit(project).expect(1);
    project.racelint("hook", "uninstall").expect(0);
    assertThat(hook).hasBinaryContent(script).isExecutable();
  }

  @Test
  void aHookInAnotherLanguageIsCalledAndLaterPutBack() {
    Tools.require("perl");
    String script = "#!/usr/bin/env perl\nprint \"perl\\n\"; exit 1;\n";
    Path hook = project.script(HOOK, script);

    install(project);

    assertThat(commit(project).expect(1).err()).isEqualTo("racelint check --staged\nperl\n");
    project.racelint("hook", "uninstall").expect(0);
    assertThat(hook).hasContent(script).isExecutable();
  }

  @Test
  void aLinkedHookIsCalledAndItsTargetLeftAlone() throws IOException {
    Path shared = project.script("scripts/hook", "#!/bin/sh\necho shared\n");
    Path hook = Files.createSymbolicLink(project.root().resolve(HOOK), shared);

    install(project);

    assertThat(commit(project).expect(0).err()).isEqualTo("racelint check --staged\nshared\n");
    assertThat(shared).hasContent("#!/bin/sh\necho shared\n");
    project.racelint("hook", "uninstall").expect(0);
    assertThat(hook).isSymbolicLink();
  }

  @Test
  void aDisabledHookStaysDisabled() {
    project.write(HOOK, "#!/bin/sh\nexit 1\n");

    install(project);

    assertThat(commit(project).expect(0).err()).isEqualTo("racelint check --staged\n");
  }

  @Test
  void honoursARelativeHooksPathFromASubfolder() {
    project.git("config", "core.hooksPath", "team/hooks");
    project.write("deep/er/file", "");

    install(project.at("deep/er"));

    assertThat(project.root().resolve("team/hooks/pre-commit")).isExecutable();
    assertThat(commit(project).expect(0).err()).contains("check --staged");
  }

  @Test
  void aWorktreeSharesItsRepositorysHook() {
    commit(project).expect(0);
    project.git("worktree", "add", "-q", "../tree");

    install(project.at("../tree"));

    assertThat(project.root().resolve(HOOK)).isExecutable();
    assertThat(commit(project.at("../tree")).expect(0).err()).contains("check --staged");
  }

  @Test
  void outsideARepositoryItSaysSo() {
    assertThat(project.at("..").racelint("hook", "install").expect(2).err())
        .startsWith("error: git: ");
  }

  private void install(Project from) {
    PreCommitHook.of(Console.of(System.out, System.err, Tools.environment(), from.root()))
        .install(launcher.toString());
  }

  private static Outcome commit(Project in) {
    return in.run("git", "commit", "-q", "--allow-empty", "-m", "Work");
  }
}
