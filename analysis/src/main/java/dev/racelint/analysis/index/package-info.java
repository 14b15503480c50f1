/** A cheap scan of every class: hierarchy, members, annotations and who uses whom. */
@NullMarked
package dev.racelint.analysis.index;

import org.jspecify.annotations.NullMarked;
