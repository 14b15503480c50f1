/** Source text: decoding, tokens, declarations and exact ranges. Works without a compiler. */
@NullMarked
package dev.racelint.workspace.source;

import org.jspecify.annotations.NullMarked;
