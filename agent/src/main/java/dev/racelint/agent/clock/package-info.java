/** Vector clocks: what each thread knows of the others' progress. */
@NullMarked
package dev.racelint.agent.clock;

import org.jspecify.annotations.NullMarked;
