/**
 * How values and errors look.
 * Uses cell, jshell's failures and basekernel's renderer.
 */
@NullMarked
package rxlab.kernel.internal.display;

import org.jspecify.annotations.NullMarked;
