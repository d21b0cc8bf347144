/**
 * RxJava's hooks, which are global and so have one owner.
 * May use time and work.
 */
@NullMarked
package rxlab.internal.hooks;

import org.jspecify.annotations.NullMarked;
