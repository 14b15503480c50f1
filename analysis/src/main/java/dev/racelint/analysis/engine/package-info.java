/** Runs the stages over all roots, in parallel, redoing only what has changed. */
@NullMarked
package dev.racelint.analysis.engine;

import org.jspecify.annotations.NullMarked;
