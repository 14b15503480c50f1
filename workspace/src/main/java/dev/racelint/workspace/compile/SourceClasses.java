package dev.racelint.workspace.compile;

import dev.racelint.api.Skipped;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.source.Source;
import java.util.List;
import java.util.Set;

/**
 * The classes of one source file.
 *
 * @param source the text they were compiled from, which is older than the file if it is broken
 * @param errors why the file does not compile now
 * @param skipped the code that was left out for lack of a dependency
 * @param missingTypes internal names
 */
public record SourceClasses(
    Source source,
    List<NamedClass> classes,
    List<InputError> errors,
    List<Skipped> skipped,
    Set<String> missingTypes) {}
