/** The files that users keep: {@code racelint.toml} and the baseline. */
@NullMarked
package dev.racelint.workspace.settings;

import org.jspecify.annotations.NullMarked;
