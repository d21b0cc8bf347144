package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.functions.BiFunction;
import java.util.Objects;
import org.reactivestreams.Subscriber;

/** Emits each step of a fold. RxJava's seeded {@code scan} also emits the seed, and prefetches. */
public final class Scan<T, R> extends Flowable<R> {
    private final Flowable<T> source;
    private final R seed;
    private final BiFunction<? super R, ? super T, ? extends R> step;

    public Scan(Flowable<T> source, R seed, BiFunction<? super R, ? super T, ? extends R> step) {
        this.source = source;
        this.seed = seed;
        this.step = step;
    }

    @Override
    protected void subscribeActual(Subscriber<? super R> downstream) {
        source.subscribe(new ScanSubscriber<>(downstream, seed, step));
    }

    private static final class ScanSubscriber<T, R> extends Relay<T, R> {
        private final BiFunction<? super R, ? super T, ? extends R> step;
        private R result;

        ScanSubscriber(Subscriber<? super R> downstream, R seed, BiFunction<? super R, ? super T, ? extends R> step) {
            super(downstream);
            this.result = seed;
            this.step = step;
        }

        @Override
        public void onNext(T value) {
            if (done) {
                return;
            }
            R next;
            try {
                next = Objects.requireNonNull(step.apply(result, value), "scan: the function returned null");
            } catch (Throwable thrown) {
                abort(thrown);
                return;
            }
            result = next;
            downstream.onNext(next);
        }
    }
}
