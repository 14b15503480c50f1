/** Rewrites classes so that they call the hooks. */
@NullMarked
package dev.racelint.agent.instrument;

import org.jspecify.annotations.NullMarked;
