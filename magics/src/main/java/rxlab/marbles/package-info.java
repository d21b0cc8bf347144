/**
 * Marble sources and assertions in virtual time, for notebooks and plain unit tests alike.
 * Public for good. It uses no view and needs no kernel.
 */
@NullMarked
package rxlab.marbles;

import org.jspecify.annotations.NullMarked;
