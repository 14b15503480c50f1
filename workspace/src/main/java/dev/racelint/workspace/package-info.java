/**
 * From paths on disk to located, filtered findings. The command line, the Maven plugin and the
 * language server all start at {@link dev.racelint.workspace.Checker}.
 */
@NullMarked
package dev.racelint.workspace;

import org.jspecify.annotations.NullMarked;
