/** The disk cache. It is disposable: any failure to read or write it only costs time. */
@NullMarked
package dev.racelint.workspace.cache;

import org.jspecify.annotations.NullMarked;
