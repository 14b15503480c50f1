/** Races that the run-time detector saw: reading them, and making findings of them. */
@NullMarked
package dev.racelint.workspace.observed;

import org.jspecify.annotations.NullMarked;
