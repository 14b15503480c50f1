/** From findings back to source ranges, and what the source says of them. */
@NullMarked
package dev.racelint.workspace.locate;

import org.jspecify.annotations.NullMarked;
