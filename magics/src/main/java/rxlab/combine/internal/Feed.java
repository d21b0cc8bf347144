package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.FlowableSubscriber;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.reactivestreams.Subscription;

/** Pours a publisher into a subject. It asks for everything, once the subject wants anything. */
public class Feed<T> implements FlowableSubscriber<T> {
    private final Hub<T> hub;
    private final Upstream upstream = new Upstream();
    private final AtomicBoolean opened = new AtomicBoolean();

    Feed(Hub<T> hub) {
        this.hub = hub;
    }

    /** Starts a feed that the user holds the handle of. */
    public static <T> Disposable start(Flowable<? extends T> source, Hub<T> hub) {
        OwnedFeed<T> feed = new OwnedFeed<>(hub);
        source.subscribe(feed);
        return feed;
    }

    final void open() {
        if (opened.compareAndSet(false, true)) {
            upstream.request(Demand.UNLIMITED);
        }
    }

    final void cancel() {
        upstream.cancel();
        hub.removeFeed(this);
    }

    final boolean isClosed() {
        return upstream.isClosed();
    }

    @Override
    public final void onSubscribe(Subscription subscription) {
        upstream.set(subscription);
        hub.addFeed(this);
    }

    @Override
    public final void onNext(T value) {
        if (!isClosed()) {
            hub.send(value);
        }
    }

    @Override
    public final void onError(Throwable error) {
        if (!isClosed()) {
            upstream.forget();
            hub.end(error);
        }
    }

    @Override
    public final void onComplete() {
        if (!isClosed()) {
            upstream.forget();
            hub.end(null);
        }
    }

    // Re-running a cell disposes of its subscribers. An autoconnected feed serves other cells too, so it is not one.
    private static final class OwnedFeed<T> extends Feed<T> implements Disposable {
        OwnedFeed(Hub<T> hub) {
            super(hub);
        }

        @Override
        public void dispose() {
            cancel();
        }

        @Override
        public boolean isDisposed() {
            return isClosed();
        }
    }
}
