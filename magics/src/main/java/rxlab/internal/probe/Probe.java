package rxlab.internal.probe;

import org.jspecify.annotations.Nullable;
import rxlab.Ending;
import rxlab.internal.work.Work;

/** Stands between a stage and its subscriber, passes every signal on unchanged, and tells a tap of it. */
abstract class Probe {
    final Tap tap;

    Probe(Tap tap) {
        this.tap = tap;
    }

    /** The work to switch to before a signal goes downstream; null if the thread may stay as it is. */
    final @Nullable Work detour() {
        Work work = tap.work;
        return work == null || work == Work.current() ? null : work;
    }

    final void pass(Runnable signal) {
        Work work = detour();
        if (work == null) {
            signal.run();
        } else {
            work.run(signal);
        }
    }

    final void end(Ending ending, @Nullable Throwable error, Runnable signal) {
        tap.ended(ending, error);
        try {
            pass(signal);
        } finally {
            tap.settled();
        }
    }
}
