/**
 * Jupyter's sockets and frames: signing, batching and pacing.
 * Uses JeroMQ and Gson, and knows nothing of cells or of Java.
 */
@NullMarked
package rxlab.kernel.internal.wire;

import org.jspecify.annotations.NullMarked;
