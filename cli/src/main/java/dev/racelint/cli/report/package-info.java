/** The report formats. */
@NullMarked
package dev.racelint.cli.report;

import org.jspecify.annotations.NullMarked;
