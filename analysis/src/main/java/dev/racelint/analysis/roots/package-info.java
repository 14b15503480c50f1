/** Chooses the small worlds to analyze: programs, and classes with evidence of being shared. */
@NullMarked
package dev.racelint.analysis.roots;

import org.jspecify.annotations.NullMarked;
