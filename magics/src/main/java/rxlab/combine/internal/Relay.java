package rxlab.combine.internal;

import io.reactivex.rxjava3.core.FlowableSubscriber;
import io.reactivex.rxjava3.exceptions.Exceptions;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/** The subscriber of an operator that signals only from its source's callbacks. By default it passes all through. */
abstract class Relay<T, R> implements FlowableSubscriber<T>, Subscription {
    final Subscriber<? super R> downstream;

    @SuppressWarnings("NullAway.Init") // onSubscribe is always the first signal.
    Subscription upstream;

    boolean done;

    Relay(Subscriber<? super R> downstream) {
        this.downstream = downstream;
    }

    @Override
    public void onSubscribe(Subscription subscription) {
        upstream = subscription;
        downstream.onSubscribe(this);
    }

    @Override
    public void onError(Throwable error) {
        if (!done) {
            done = true;
            downstream.onError(error);
        }
    }

    @Override
    public void onComplete() {
        if (!done) {
            done = true;
            downstream.onComplete();
        }
    }

    @Override
    public void request(long n) {
        upstream.request(n);
    }

    @Override
    public void cancel() {
        upstream.cancel();
    }

    /** Ends the stream with what a user's function threw. */
    final void abort(Throwable thrown) {
        Exceptions.throwIfFatal(thrown);
        upstream.cancel();
        onError(thrown);
    }
}
