package rxlab.internal.probe;

import io.reactivex.rxjava3.disposables.Disposable;
import org.jspecify.annotations.Nullable;
import rxlab.Ending;
import rxlab.internal.work.Work;

/** Where a probe reports the signals that pass it. */
abstract class Tap {
    /**
     * If set, signals go downstream as this work. A source may be driven from anywhere: by another cell, or by another
     * run with another clock.
     */
    @Nullable
    Work work;

    /** The handle cancels the subscription. */
    void subscribed(Disposable handle) {}

    void value(Object value) {}

    void requested(long amount) {}

    /** From now on the subscriber pulls values; if synchronously, it makes no requests either. */
    void fused(boolean synchronously) {}

    abstract void ended(Ending ending, @Nullable Throwable error);

    /** The subscriber has handled the finish or failure. */
    void settled() {}
}
