/** Pairs up accesses: same location, one write, parallel, no common lock. */
@NullMarked
package dev.racelint.analysis.conflicts;

import org.jspecify.annotations.NullMarked;
