/** Class files: reading them from folders and archives, as inputs or as dependencies. */
@NullMarked
package dev.racelint.workspace.classes;

import org.jspecify.annotations.NullMarked;
