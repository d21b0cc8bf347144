/**
 * Times code and streams, with no probes on them.
 * May use host, magic, work, the stream adapters of rx and the wording of view.
 */
@NullMarked
package rxlab.internal.timing;

import org.jspecify.annotations.NullMarked;
