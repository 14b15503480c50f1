/** Inclusion-based points-to with an on-the-fly call graph, kept apart by thread. */
@NullMarked
package dev.racelint.analysis.pointsto;

import org.jspecify.annotations.NullMarked;
