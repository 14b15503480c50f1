/** Turns races into text and into lines of the observations file. */
@NullMarked
package dev.racelint.agent.report;

import org.jspecify.annotations.NullMarked;
