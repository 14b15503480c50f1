package dev.racelint.workspace;

import java.util.List;
import java.util.stream.Collectors;

/** A check cannot start or its result cannot be saved: bad settings, say, or a bad baseline. */
public final class CheckException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<InputError> errors;

  public CheckException(List<InputError> errors) {
    super(errors.stream().map(InputError::toString).collect(Collectors.joining("\n")));
    this.errors = List.copyOf(errors);
  }

  public CheckException(InputError error) {
    this(List.of(error));
  }

  public List<InputError> errors() {
    return errors;
  }
}
