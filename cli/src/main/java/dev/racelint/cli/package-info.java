/** The commands. */
@NullMarked
package dev.racelint.cli;

import org.jspecify.annotations.NullMarked;
