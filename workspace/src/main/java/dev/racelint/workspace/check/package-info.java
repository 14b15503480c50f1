/** The steps of a check: load, split into programs, compile, analyze, filter. */
@NullMarked
package dev.racelint.workspace.check;

import org.jspecify.annotations.NullMarked;
