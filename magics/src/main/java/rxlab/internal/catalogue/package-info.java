/**
 * The catalogue of operators, and the magic and the manual's table that are made from it.
 * May use host, magic and markup; it draws only by running the %%rx magic.
 */
@NullMarked
package rxlab.internal.catalogue;

import org.jspecify.annotations.NullMarked;
