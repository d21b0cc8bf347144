/**
 * Virtual time, and schedulers that choose between it and real time when work is scheduled.
 * May use work and RxJava.
 */
@NullMarked
package rxlab.internal.time;

import org.jspecify.annotations.NullMarked;
