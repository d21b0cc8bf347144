package rxlab.combine.internal;

import io.reactivex.rxjava3.core.FlowableSubscriber;
import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.disposables.SerialDisposable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/**
 * The subscriber of an operator that signals only from its worker, which keeps the signals serial. It has one alarm.
 */
abstract class ScheduledSubscriber<T> implements FlowableSubscriber<T>, Subscription {
    final Subscriber<? super T> downstream;
    final Scheduler.Worker worker;
    final Upstream upstream = new Upstream();

    private final AtomicReference<@Nullable SerialDisposable> alarm = new AtomicReference<>();
    private volatile boolean closed;

    ScheduledSubscriber(Subscriber<? super T> downstream, Scheduler scheduler) {
        this.downstream = downstream;
        this.worker = scheduler.createWorker();
    }

    /** Called in the source's last callback, with its error or null. */
    void onEnd(@Nullable Throwable error) {
        silence(alarm.getAndSet(null));
        worker.schedule(() -> end(error));
    }

    /** Replaces the alarm. A replaced alarm never rings, and one that is ringing is not interrupted. */
    final void setAlarm(long nanos, Runnable task) {
        SerialDisposable handle = new SerialDisposable();
        silence(alarm.getAndSet(handle));
        Runnable ring = () -> {
            if (alarm.compareAndSet(handle, null)) {
                task.run();
            }
        };
        handle.set(worker.schedule(ring, nanos, TimeUnit.NANOSECONDS));
    }

    private static void silence(@Nullable SerialDisposable handle) {
        if (handle != null) {
            handle.dispose();
        }
    }

    /** Call it on the worker. */
    final void emit(T value) {
        if (!closed) {
            downstream.onNext(value);
        }
    }

    /** Call it on the worker. */
    final void end(@Nullable Throwable error) {
        if (!closed) {
            closed = true;
            upstream.cancel();
            try {
                Endings.signal(downstream, error);
            } finally {
                worker.dispose();
            }
        }
    }

    @Override
    public final void onError(Throwable error) {
        upstream.forget();
        onEnd(error);
    }

    @Override
    public final void onComplete() {
        upstream.forget();
        onEnd(null);
    }

    @Override
    public final void cancel() {
        closed = true;
        upstream.cancel();
        worker.dispose();
    }
}
