package dev.racelint.workspace;

import dev.racelint.api.CodeLocation;
import dev.racelint.workspace.source.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * A place in the code.
 *
 * @param path for display, with forward slashes: relative to the project root if the source is
 *     under it, else absolute; by package ({@code a/b/C.java}) if the source is in a jar or was not
 *     found
 * @param range the field expression of an access, the call of a call step or thread start, else the
 *     line's text; null if the source or the line is unknown
 */
public record Place(CodeLocation code, String path, @Nullable SourceRange range) {}
