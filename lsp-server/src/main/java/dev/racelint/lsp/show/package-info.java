/** Turns results into what an editor shows: diagnostics, hovers, lanes, progress and status. */
@NullMarked
package dev.racelint.lsp.show;

import org.jspecify.annotations.NullMarked;
