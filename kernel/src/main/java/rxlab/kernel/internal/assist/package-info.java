/**
 * Help with typing: completion, documentation, and whether a console's input is finished.
 * Uses syntax, jshell and the registry of magics.
 */
@NullMarked
package rxlab.kernel.internal.assist;

import org.jspecify.annotations.NullMarked;
