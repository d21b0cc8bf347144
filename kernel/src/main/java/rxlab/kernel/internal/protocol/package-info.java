/**
 * One handler for each Jupyter request, each of which calls one method of the language.
 * Uses wire and cell, and knows nothing of Java as a language.
 */
@NullMarked
package rxlab.kernel.internal.protocol;

import org.jspecify.annotations.NullMarked;
