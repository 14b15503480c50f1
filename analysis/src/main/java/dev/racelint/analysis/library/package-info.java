/** Knowledge of the JDK and of frameworks, as table rows in the form that users write. */
@NullMarked
package dev.racelint.analysis.library;

import org.jspecify.annotations.NullMarked;
