/**
 * What the magics need from a notebook, as interfaces that the kernel implements.
 * Uses nothing else of RxLab.
 */
@NullMarked
package rxlab.internal.host;

import org.jspecify.annotations.NullMarked;
