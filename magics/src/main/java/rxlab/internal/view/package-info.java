/**
 * Draws a recording: a pure layout into shapes, then SVG, PNG, HTML or text.
 * May use trace, explain, markup and host's Content.
 */
@NullMarked
package rxlab.internal.view;

import org.jspecify.annotations.NullMarked;
