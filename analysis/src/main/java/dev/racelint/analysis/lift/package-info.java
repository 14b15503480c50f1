/** Translates methods to the SSA form by way of SootUp's Jimple. Only this stage knows SootUp. */
@NullMarked
package dev.racelint.analysis.lift;

import org.jspecify.annotations.NullMarked;
