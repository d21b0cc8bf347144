package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.exceptions.Exceptions;
import io.reactivex.rxjava3.flowables.ConnectableFlowable;
import io.reactivex.rxjava3.functions.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;

/**
 * Shares a source through one subject, made when first needed and kept for good. Unlike RxJava's {@code publish}, each
 * connect subscribes anew, and no subscriber holds up another.
 */
public final class Multicast<T> extends ConnectableFlowable<T> {
    private final Flowable<T> source;
    private final Supplier<Hub<T>> factory;
    private @Nullable Hub<T> hub;

    public Multicast(Flowable<T> source, Supplier<Hub<T>> factory) {
        this.source = source;
        this.factory = factory;
    }

    private synchronized Hub<T> hub() {
        if (hub == null) {
            hub = factory.get();
        }
        return hub;
    }

    @Override
    protected void subscribeActual(Subscriber<? super T> downstream) {
        Flowable<T> subject;
        try {
            subject = hub();
        } catch (RuntimeException thrown) {
            subject = Flowable.error(thrown);
        }
        subject.subscribe(downstream);
    }

    /** Connects on the user's own word. */
    public Disposable open() {
        return hub().hasEnded() ? Disposable.disposed() : Feed.start(source, hub());
    }

    /** Connects for {@code refCount}, which needs the handle before a synchronous source starts. */
    @Override
    public void connect(Consumer<? super Disposable> connection) {
        Hub<T> subject;
        synchronized (this) {
            subject = hub;
        }
        if (subject == null || subject.hasEnded()) {
            return;
        }
        Feed<T> feed = new Feed<>(subject);
        try {
            connection.accept(Disposable.fromAction(feed::cancel));
        } catch (Throwable thrown) {
            throw Exceptions.propagate(thrown);
        }
        source.subscribe(feed);
    }

    /** Does nothing: an ended subject stays ended. */
    @Override
    public void reset() {}
}
