/**
 * Starts the kernel, and wires Java and the magics to the protocol.
 * Uses every package below it.
 */
@NullMarked
package rxlab.kernel.internal;

import org.jspecify.annotations.NullMarked;
