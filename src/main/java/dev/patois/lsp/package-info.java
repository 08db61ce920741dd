/** The language server. It works from the shared tree and the tokens, and runs no program. */
@NullMarked
package dev.patois.lsp;

import org.jspecify.annotations.NullMarked;
