package rxlab.combine.tck;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.FlowableSubscriber;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;
import rxlab.combine.AnyPublisher;
import rxlab.combine.PassthroughSubject;

/**
 * The TCK needs a stream of exactly n values, which an operator that drops values cannot promise. This feeds it the
 * next value only when there is demand for it and the last has come out, and passes all signals on untouched.
 */
final class Paced extends Flowable<Long> {
    private final long length;
    private final UnaryOperator<AnyPublisher<Long>> operator;

    Paced(long length, UnaryOperator<AnyPublisher<Long>> operator) {
        this.length = length;
        this.operator = operator;
    }

    @Override
    protected void subscribeActual(Subscriber<? super Long> downstream) {
        Run run = new Run(downstream);
        operator.apply(run.input).subscribe(run);
        run.delivered.set(0);
        run.pump();
    }

    private final class Run implements FlowableSubscriber<Long>, Subscription {
        final PassthroughSubject<Long> input = new PassthroughSubject<>();
        final AtomicLong delivered = new AtomicLong(-1);
        private final AtomicLong requested = new AtomicLong();
        private final AtomicInteger pumps = new AtomicInteger();
        private final Subscriber<? super Long> downstream;
        private Subscription upstream;
        private long sent;

        Run(Subscriber<? super Long> downstream) {
            this.downstream = downstream;
        }

        void pump() {
            if (pumps.getAndIncrement() != 0) {
                return;
            }
            do {
                if (delivered.get() == sent && sent == length) {
                    input.finish();
                } else if (delivered.get() == sent && sent < requested.get()) {
                    input.send(sent++);
                }
            } while (pumps.decrementAndGet() != 0);
        }

        @Override
        public void onSubscribe(Subscription subscription) {
            upstream = subscription;
            downstream.onSubscribe(this);
        }

        @Override
        public void onNext(Long value) {
            downstream.onNext(value);
            delivered.incrementAndGet();
            pump();
        }

        @Override
        public void onError(Throwable error) {
            downstream.onError(error);
        }

        @Override
        public void onComplete() {
            downstream.onComplete();
        }

        @Override
        public void request(long n) {
            upstream.request(n);
            requested.accumulateAndGet(n, (a, b) -> a + b < 0 ? Long.MAX_VALUE : a + b);
            pump();
        }

        @Override
        public void cancel() {
            upstream.cancel();
        }
    }
}
