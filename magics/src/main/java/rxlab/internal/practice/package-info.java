/**
 * The practice server: a little of HTTP/1.1, its routes, and the trouble that a request can ask for.
 * May use work, controls and combine.
 */
@NullMarked
package rxlab.internal.practice;

import org.jspecify.annotations.NullMarked;
