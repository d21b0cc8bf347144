/**
 * Watches a pipeline through RxJava's hooks, without changing what it does, and records it.
 * May use explain, hooks, host, time, trace and work; it draws nothing.
 */
@NullMarked
package rxlab.internal.probe;

import org.jspecify.annotations.NullMarked;
