/**
 * The language server: protocol endpoints, and the session that ties the other packages together.
 */
@NullMarked
package dev.racelint.lsp;

import org.jspecify.annotations.NullMarked;
