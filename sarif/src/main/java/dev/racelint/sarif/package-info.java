/** Findings to SARIF 2.1.0, in the form that GitHub code scanning accepts. */
@NullMarked
package dev.racelint.sarif;

import org.jspecify.annotations.NullMarked;
