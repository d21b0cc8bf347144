/**
 * Controls in a notebook, as sources and as targets of streams.
 * May use combine and internal.controls.
 */
@NullMarked
package rxlab.widgets;

import org.jspecify.annotations.NullMarked;
