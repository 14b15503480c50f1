/** The Maven goals. */
@NullMarked
package dev.racelint.maven;

import org.jspecify.annotations.NullMarked;
