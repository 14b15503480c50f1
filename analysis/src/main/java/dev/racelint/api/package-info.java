/**
 * The public Java API: class files in, findings out. Start at {@link dev.racelint.api.Analyzer}.
 * Every other package of racelint is internal and may change in any release.
 */
@NullMarked
package dev.racelint.api;

import org.jspecify.annotations.NullMarked;
