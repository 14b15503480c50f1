/** Proposes source edits that may repair a finding, and judges them. Knows no protocol types. */
@NullMarked
package dev.racelint.lsp.fix;

import org.jspecify.annotations.NullMarked;
