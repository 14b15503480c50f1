/** Names each conflict by dataflow, grades it, and words the finding. */
@NullMarked
package dev.racelint.analysis.rules;

import org.jspecify.annotations.NullMarked;
