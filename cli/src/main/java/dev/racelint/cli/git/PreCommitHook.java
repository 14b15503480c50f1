package dev.racelint.cli.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.racelint.cli.CommandFailure;
import dev.racelint.cli.Console;
import dev.racelint.cli.OutputFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds racelint to a repository's pre-commit hook, and takes it out again. A shell script gains a
 * marked block and keeps its name, which hook managers rely on. Any other hook is moved aside and
 * called. Scripts are handled as ISO 8859-1, which keeps every byte.
 */
public final class PreCommitHook {
  private static final String BEGIN = "# >>> racelint (remove with `racelint hook uninstall`)\n";
  private static final String END = "# <<< racelint\n";
  private static final Pattern BLOCK =
      Pattern.compile(Pattern.quote(BEGIN) + ".*?" + Pattern.quote(END), Pattern.DOTALL);
  private static final Pattern SHELL_HEADER =
      Pattern.compile("#![^\r\n]*[/ ](?:ba|da|k|z)?sh(?: [^\r\n]*)?\n");
  private static final String EMPTY_HOOK = "#!/bin/sh\n# Made by racelint.\n";
  private static final String CALLING_HOOK =
      EMPTY_HOOK + "[ ! -x \"$0.before-racelint\" ] || exec \"$0.before-racelint\" \"$@\"\n";

  private final Path hook;
  private final Path movedAside;

  private PreCommitHook(Path folder) {
    this.hook = folder.resolve("pre-commit");
    this.movedAside = folder.resolve("pre-commit.before-racelint");
  }

  public static PreCommitHook of(Console console) {
    return new PreCommitHook(new Git(console).path("--git-path", "hooks").normalize());
  }

  /** Returns what was done, for the user. */
  public String install(String launcher) {
    try {
      String script = read();
      if (BLOCK.matcher(script).find()) {
        write(BLOCK.matcher(script).replaceFirst(Matcher.quoteReplacement(block(launcher))));
        return "Updated " + hook;
      }
      if (!Files.exists(hook, NOFOLLOW_LINKS)) {
        write(withBlock(EMPTY_HOOK, launcher));
        return "Installed " + hook;
      }
      if (SHELL_HEADER.matcher(script).lookingAt()
          && Files.isExecutable(hook)
          && !Files.isSymbolicLink(hook)) {
        write(withBlock(script, launcher));
        return "Added racelint to " + hook;
      }
      Files.move(hook, movedAside);
      write(withBlock(CALLING_HOOK, launcher));
      return "Installed " + hook + ", which goes on to the earlier hook, now " + movedAside;
    } catch (IOException e) {
      throw new CommandFailure("cannot install " + hook, e);
    }
  }

  /** Returns what was done, for the user. */
  public String uninstall() {
    try {
      Matcher block = BLOCK.matcher(read());
      if (!block.find()) {
        return "Nothing to remove: " + hook + " has no lines from racelint";
      }
      String rest = block.replaceFirst("");
      if (rest.equals(CALLING_HOOK) && Files.exists(movedAside, NOFOLLOW_LINKS)) {
        Files.move(movedAside, hook, StandardCopyOption.REPLACE_EXISTING);
      } else if (rest.equals(CALLING_HOOK) || rest.equals(EMPTY_HOOK)) {
        Files.delete(hook);
      } else {
        OutputFile.write(hook, rest.getBytes(ISO_8859_1));
      }
      return "Removed racelint from " + hook;
    } catch (IOException e) {
      throw new CommandFailure("cannot change " + hook, e);
    }
  }

  /** The block comes first, since the rest may end in {@code exec} or {@code exit}. */
  private static String withBlock(String script, String launcher) {
    int secondLine = script.indexOf('\n') + 1;
    return script.substring(0, secondLine) + block(launcher) + script.substring(secondLine);
  }

  /** Falls back on the PATH, for a hook that a team shares or an installation that moves. */
  private static String block(String launcher) {
    String path = new String(launcher.replace(File.separatorChar, '/').getBytes(UTF_8), ISO_8859_1);
    return BEGIN
        + ("racelint='" + path.replace("'", "'\\''") + "'\n")
        + "[ -x \"$racelint\" ] || racelint=racelint\n"
        + "\"$racelint\" check --staged || exit\n"
        + END;
  }

  private String read() throws IOException {
    return Files.isRegularFile(hook) ? Files.readString(hook, ISO_8859_1) : "";
  }

  private void write(String script) throws IOException {
    OutputFile.write(hook, script.getBytes(ISO_8859_1));
    if (!Files.isExecutable(hook) && !hook.toFile().setExecutable(true, false)) {
      throw new IOException("it cannot be made executable");
    }
  }
}
