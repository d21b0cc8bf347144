package rxlab.combine;

import io.reactivex.rxjava3.core.Scheduler;
import rxlab.combine.internal.Immediate;

/** The scheduler that does no scheduling, for tests. */
public final class ImmediateScheduler {
    private ImmediateScheduler() {}

    /** Runs each task at once on the calling thread, whatever its delay. A periodic task runs once. */
    public static Scheduler shared() {
        return Immediate.INSTANCE;
    }
}
