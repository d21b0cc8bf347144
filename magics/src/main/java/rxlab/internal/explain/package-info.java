/**
 * What a recording proves: which value came from which, and why nothing came.
 * Pure functions on trace.
 */
@NullMarked
package rxlab.internal.explain;

import org.jspecify.annotations.NullMarked;
