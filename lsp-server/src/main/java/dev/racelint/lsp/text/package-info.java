/** Open buffers, URIs, and positions in text that keeps changing. */
@NullMarked
package dev.racelint.lsp.text;

import org.jspecify.annotations.NullMarked;
