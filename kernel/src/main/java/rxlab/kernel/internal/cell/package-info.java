/**
 * A run of a cell: its thread, its output, its comms, and how it is stopped.
 * Uses wire, and knows nothing of JShell.
 */
@NullMarked
package rxlab.kernel.internal.cell;

import org.jspecify.annotations.NullMarked;
