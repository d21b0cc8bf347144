/**
 * Reads a cell as far as is needed to find its magics and to split it into statements and declarations.
 * Uses nothing else of the kernel.
 */
@NullMarked
package rxlab.kernel.internal.syntax;

import org.jspecify.annotations.NullMarked;
