/**
 * Brings libraries and saved code into a notebook.
 * May use the class path and Maven Resolver, which must not be loaded before a magic needs it.
 */
@NullMarked
package rxlab.kernel.internal.deps;

import org.jspecify.annotations.NullMarked;
