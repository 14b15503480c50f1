/** The small SSA form that every later stage reads. */
@NullMarked
package dev.racelint.analysis.ir;

import org.jspecify.annotations.NullMarked;
