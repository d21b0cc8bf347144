package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.FlowableSubscriber;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.exceptions.Exceptions;
import io.reactivex.rxjava3.exceptions.OnErrorNotImplementedException;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;

/**
 * Asks for everything and hands it to callbacks, which it lets go of at the end. What a callback throws is a bug in
 * it and not the stream's failure, so it is reported and not passed to the completion callback, as RxJava would.
 */
public final class Sink<T> implements FlowableSubscriber<T>, Disposable {
    private final Upstream upstream = new Upstream();
    private volatile @Nullable Callbacks<T> callbacks;

    private record Callbacks<T>(Consumer<Optional<Throwable>> ending, Consumer<? super T> value) {}

    private Sink(Callbacks<T> callbacks) {
        this.callbacks = callbacks;
    }

    public static <T> Disposable attach(
            Flowable<T> source, Consumer<Optional<Throwable>> ending, Consumer<? super T> value) {
        Sink<T> sink = new Sink<>(new Callbacks<>(ending, value));
        source.subscribe(sink);
        return sink;
    }

    /** For the subscribers that Swift allows only on a stream that cannot fail. */
    public static <T> Disposable attachUnfailing(Flowable<T> source, String name, Consumer<? super T> value) {
        return attach(source, ending -> ending.ifPresent(error -> reportUnhandled(name, error)), value);
    }

    private static void reportUnhandled(String name, Throwable error) {
        if (!(error instanceof Halt.AssertNoFailureError)) {
            RxJavaPlugins.onError(new OnErrorNotImplementedException(
                    name + " is for streams that cannot fail, but this one failed with " + error
                            + ". Put replaceError or catchError before it, or use sink(receiveCompletion, receiveValue).",
                    error));
        }
    }

    @Override
    public void onSubscribe(Subscription subscription) {
        upstream.set(subscription);
        upstream.request(Demand.UNLIMITED);
    }

    @Override
    public void onNext(T value) {
        Callbacks<T> current = callbacks;
        if (current != null) {
            call(current.value(), value);
        }
    }

    @Override
    public void onError(Throwable error) {
        end(Optional.of(error));
    }

    @Override
    public void onComplete() {
        end(Optional.empty());
    }

    private void end(Optional<Throwable> ending) {
        Callbacks<T> current = callbacks;
        callbacks = null;
        upstream.forget();
        if (current != null) {
            call(current.ending(), ending);
        }
    }

    private <A> void call(Consumer<? super A> callback, A argument) {
        try {
            callback.accept(argument);
        } catch (Throwable thrown) {
            Exceptions.throwIfFatal(thrown);
            dispose();
            RxJavaPlugins.onError(thrown);
        }
    }

    @Override
    public void dispose() {
        callbacks = null;
        upstream.cancel();
    }

    @Override
    public boolean isDisposed() {
        return callbacks == null;
    }
}
