/**
 * What a cell uses to record and examine streams: emit, and the Trace that %%rx --out binds.
 * Public for good. The work is done in rxlab.internal.
 */
@NullMarked
package rxlab;

import org.jspecify.annotations.NullMarked;
