/** Finds a project's sources, class folders and dependency jars without running its build. */
@NullMarked
package dev.racelint.workspace.project;

import org.jspecify.annotations.NullMarked;
