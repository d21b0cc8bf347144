package rxlab.internal.hooks;

import io.reactivex.rxjava3.core.CompletableObserver;
import io.reactivex.rxjava3.core.MaybeObserver;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.core.SingleObserver;
import org.reactivestreams.Subscriber;

/** Hears of every stage that is assembled or subscribed to, and may put a probe before the subscriber. */
public interface StreamWatcher {
    void assembled(Object stage);

    Subscriber<Object> onFlowable(Object stage, Subscriber<Object> subscriber);

    Observer<Object> onObservable(Object stage, Observer<Object> observer);

    SingleObserver<Object> onSingle(Object stage, SingleObserver<Object> observer);

    MaybeObserver<Object> onMaybe(Object stage, MaybeObserver<Object> observer);

    CompletableObserver onCompletable(Object stage, CompletableObserver observer);

    /** An error that no subscriber was left to receive. */
    void undeliverable(Throwable error);
}
