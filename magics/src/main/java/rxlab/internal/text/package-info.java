/**
 * The magics whose cell is text to show, not code.
 * May use host and magic.
 */
@NullMarked
package rxlab.internal.text;

import org.jspecify.annotations.NullMarked;
