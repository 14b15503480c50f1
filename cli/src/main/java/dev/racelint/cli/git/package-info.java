/** Checking what git has staged, and the pre-commit hook. */
@NullMarked
package dev.racelint.cli.git;

import org.jspecify.annotations.NullMarked;
