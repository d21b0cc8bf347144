package rxlab.combine.behaviour;

import io.reactivex.rxjava3.core.Flowable;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;
import rxlab.combine.AnyPublisher;
import rxlab.combine.Publishers;

/** A source that sends what a test tells it to, whatever the demand, and records what it hears. */
final class Manual<T> extends Flowable<T> implements Subscription {
    static final long UNLIMITED = Long.MAX_VALUE;

    final List<Long> requests = new CopyOnWriteArrayList<>();
    volatile int subscriptions;
    volatile int cancels;
    private volatile Subscriber<? super T> subscriber;

    AnyPublisher<T> publisher() {
        return Publishers.from(this);
    }

    @SafeVarargs
    final void send(T... values) {
        for (T value : values) {
            subscriber.onNext(value);
        }
    }

    void finish() {
        subscriber.onComplete();
    }

    void fail(Throwable error) {
        subscriber.onError(error);
    }

    long demand() {
        return requests.stream().mapToLong(n -> n).sum();
    }

    @Override
    protected synchronized void subscribeActual(Subscriber<? super T> downstream) {
        subscriptions++;
        subscriber = downstream;
        downstream.onSubscribe(this);
    }

    @Override
    public void request(long n) {
        requests.add(n);
    }

    @Override
    public synchronized void cancel() {
        cancels++;
    }

    @Override
    public String toString() {
        return "S";
    }
}
