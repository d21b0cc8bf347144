/**
 * The magics that list, and forget, what the cells have declared.
 * Uses jshell and the markup writer.
 */
@NullMarked
package rxlab.kernel.internal.state;

import org.jspecify.annotations.NullMarked;
