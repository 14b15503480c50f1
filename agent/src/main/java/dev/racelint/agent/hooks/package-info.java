/**
 * What instrumented code calls. Bytecode can reach only static methods, so the detector's state is
 * static here.
 */
@NullMarked
package dev.racelint.agent.hooks;

import org.jspecify.annotations.NullMarked;
