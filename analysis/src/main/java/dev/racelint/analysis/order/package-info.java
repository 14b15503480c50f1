/** Walks each thread for its locks, happens-before edges and ownership at every access. */
@NullMarked
package dev.racelint.analysis.order;

import org.jspecify.annotations.NullMarked;
