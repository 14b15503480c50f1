/**
 * Makes sources compile without their dependencies, into nearly the bytecode they would have with
 * them. Missing types get empty stubs, uses of unknown members go through placeholders that are
 * turned back into calls afterwards, and only what still fails is left out. Edits are made to a
 * copy of the text and keep every line where it was.
 */
@NullMarked
package dev.racelint.workspace.repair;

import org.jspecify.annotations.NullMarked;
