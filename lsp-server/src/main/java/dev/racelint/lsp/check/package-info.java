/** Decides what to check and when, and runs the checks on one thread. */
@NullMarked
package dev.racelint.lsp.check;

import org.jspecify.annotations.NullMarked;
