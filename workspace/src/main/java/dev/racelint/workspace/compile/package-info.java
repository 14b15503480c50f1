/** Compiles sources in memory, and again only what a change touches. Nothing of theirs is run. */
@NullMarked
package dev.racelint.workspace.compile;

import org.jspecify.annotations.NullMarked;
