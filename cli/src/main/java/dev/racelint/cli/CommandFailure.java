package dev.racelint.cli;

import dev.racelint.workspace.io.Messages;
import java.io.IOException;

/** The command cannot do its job. The message is all that the user sees, and the status is 2. */
public final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandFailure(String message) {
    super(message);
  }

  public CommandFailure(String subject, IOException cause) {
    super(subject + ": " + Messages.describe(cause), cause);
  }
}
