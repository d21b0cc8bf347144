package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.Scheduler;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/** Ends a stream that stays silent too long. RxJava's always fails it, and passes values on the source's thread. */
public final class Timeout<T> extends Flowable<T> {
    private final Flowable<T> source;
    private final long nanos;
    private final Scheduler scheduler;
    private final @Nullable Supplier<? extends Throwable> error;

    /** With no error, running out of time is a finish. */
    public Timeout(Flowable<T> source, long nanos, Scheduler scheduler, @Nullable Supplier<? extends Throwable> error) {
        this.source = source;
        this.nanos = nanos;
        this.scheduler = scheduler;
        this.error = error;
    }

    @Override
    protected void subscribeActual(Subscriber<? super T> downstream) {
        source.subscribe(new TimeoutSubscriber<>(downstream, nanos, scheduler, error));
    }

    private static final class TimeoutSubscriber<T> extends ScheduledSubscriber<T> {
        private final AtomicBoolean asked = new AtomicBoolean();
        private final long nanos;
        private final @Nullable Supplier<? extends Throwable> error;

        TimeoutSubscriber(
                Subscriber<? super T> downstream,
                long nanos,
                Scheduler scheduler,
                @Nullable Supplier<? extends Throwable> error) {
            super(downstream, scheduler);
            this.nanos = nanos;
            this.error = error;
        }

        @Override
        public void onSubscribe(Subscription subscription) {
            upstream.set(subscription);
            downstream.onSubscribe(this);
            if (!asked.get()) {
                restartClock();
            }
        }

        @Override
        public void onNext(T value) {
            worker.schedule(() -> emit(value));
            restartClock();
        }

        @Override
        public void request(long n) {
            if (asked.compareAndSet(false, true)) {
                restartClock();
            }
            upstream.request(n);
        }

        private void restartClock() {
            if (!upstream.isClosed()) {
                setAlarm(nanos, () -> end(error == null ? null : Endings.customError(error)));
            }
        }
    }
}
