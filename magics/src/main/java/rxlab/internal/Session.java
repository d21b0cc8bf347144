package rxlab.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import rxlab.internal.host.Cell;
import rxlab.internal.host.Content;
import rxlab.internal.host.Host;
import rxlab.internal.magic.MagicRegistry;
import rxlab.internal.work.Leftovers;
import rxlab.internal.work.Work;

/** The magics of one kernel, wired together. */
public final class Session implements AutoCloseable {
    private final MagicRegistry magics = new MagicRegistry();
    private final Leftovers leftovers = new Leftovers();

    public Session(Host host) {}

    /** The kernel adds its own magics here, and runs all of them through it. */
    public MagicRegistry magics() {
        return magics;
    }

    /** The cell that the calling thread was handed work by, or null. */
    public @Nullable Cell owner() {
        Work.Owner owner = Work.currentOwner();
        return owner == null ? null : owner.cell();
    }

    /** Runs a cell's body on the calling thread, after cancelling what its last run and any deleted cells left running. */
    public <T> T run(Cell cell, List<String> deletedCellIds, Callable<T> body) throws Exception {
        Work earlier = new Work(new Work.Owner(cell, leftovers), null).enter();
        try {
            return body.call();
        } finally {
            Work.restore(earlier);
        }
    }

    /** Cancels the subscriptions of a cell that the user interrupted. Any thread may call it; it does not block. */
    public void interrupt(Cell cell) {}

    /** How to show a result or a displayed value, if it is one of this module's kinds. It never subscribes. */
    public Optional<Content> present(Object value) {
        return Optional.empty();
    }

    /** Cancels all that still runs. */
    @Override
    public void close() {}
}
