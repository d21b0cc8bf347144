/**
 * The magics that run streams: they turn a cell into a source, drive it within limits, and keep its view current.
 * May use every package below Session.
 */
@NullMarked
package rxlab.internal.rx;

import org.jspecify.annotations.NullMarked;
