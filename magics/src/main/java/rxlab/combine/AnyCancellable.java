package rxlab.combine;

import static rxlab.combine.internal.Arguments.given;

import io.reactivex.rxjava3.disposables.Disposable;
import java.util.Collection;
import java.util.List;

/**
 * The handle of a subscription, and also an RxJava {@code Disposable}. Java has no {@code deinit}, so dropping a handle
 * cancels nothing: call {@link #cancel()}, use try-with-resources, or run the cell again.
 */
public final class AnyCancellable implements Disposable, AutoCloseable {
    private final Disposable subscription;

    /** A handle that runs the action at its first cancel. */
    public AnyCancellable(Runnable cancel) {
        this(Disposable.fromRunnable(given(cancel, "cancel")));
    }

    private AnyCancellable(Disposable subscription) {
        this.subscription = subscription;
    }

    static AnyCancellable of(Disposable subscription) {
        return new AnyCancellable(subscription);
    }

    /** Cancels every handle in the collection and empties it, as emptying it does in Swift. */
    public static void cancelAll(Collection<? extends AnyCancellable> handles) {
        Iterable<AnyCancellable> all = List.copyOf(given(handles, "handles"));
        handles.clear();
        all.forEach(AnyCancellable::cancel);
    }

    /** Cancels the subscription. Later calls do nothing. */
    public void cancel() {
        subscription.dispose();
    }

    /** Adds this handle to a collection. */
    public void store(Collection<? super AnyCancellable> in) {
        given(in, "in").add(this);
    }

    @Override
    public void dispose() {
        cancel();
    }

    /** Whether the subscription was cancelled or has ended. */
    @Override
    public boolean isDisposed() {
        return subscription.isDisposed();
    }

    @Override
    public void close() {
        cancel();
    }

    @Override
    public String toString() {
        return isDisposed() ? "AnyCancellable (ended)" : "AnyCancellable (active)";
    }
}
