/** Reading and writing files: overlays, encodings, limits and atomic replacement. */
@NullMarked
package dev.racelint.workspace.io;

import org.jspecify.annotations.NullMarked;
