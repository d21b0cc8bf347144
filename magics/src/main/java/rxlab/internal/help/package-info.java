/**
 * Help and the manual's reference page, both made from the registry of magics.
 * May use host, magic and markup.
 */
@NullMarked
package rxlab.internal.help;

import org.jspecify.annotations.NullMarked;
