package rxlab.combine.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;

/** An outlet whose values wait in one queue, with the finish behind them. */
abstract class QueuedOutlet<R> extends Outlet<R> {
    final Queue<R> queue = new ConcurrentLinkedQueue<>();

    private volatile boolean finishing;

    QueuedOutlet(Subscriber<? super R> downstream) {
        super(downstream);
    }

    final void emit(R value) {
        queue.add(value);
        signal();
    }

    final void finish() {
        finishing = true;
        signal();
    }

    @Override
    final @Nullable R poll() {
        return queue.poll();
    }

    @Override
    boolean isFinished() {
        return finishing && queue.isEmpty();
    }

    @Override
    void discard() {
        queue.clear();
    }
}
