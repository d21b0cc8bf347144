/**
 * The functions that every cell can call with no import.
 * Uses the kernel's internal packages.
 */
@NullMarked
package rxlab.kernel;

import org.jspecify.annotations.NullMarked;
