package rxlab.combine;

import static rxlab.combine.internal.Arguments.given;

import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import rxlab.combine.internal.Arguments;
import rxlab.combine.internal.Hub;

/**
 * A publisher that you send to: Combine's {@code Subject}, a name that RxJava has taken. Any thread may send. Sends
 * take turns, and one made from inside a subscriber's callback nests. After the ending, all are ignored.
 */
public abstract sealed class AnySubject<T> extends AnyPublisher<T> permits PassthroughSubject, CurrentValueSubject {
    final Hub<T> hub;

    AnySubject(Hub<T> hub, String description) {
        super(RxJavaPlugins.onAssembly(hub), description);
        this.hub = hub;
    }

    /** Gives the value to each subscriber that has demand, before returning. */
    public void send(T value) {
        hub.send(Arguments.value(value, "value"));
    }

    /** Finishes the stream, for present and later subscribers. It needs no demand. */
    public void finish() {
        hub.end(null);
    }

    /** Fails the stream, for present and later subscribers. It needs no demand. */
    public void fail(Throwable error) {
        hub.end(given(error, "error"));
    }

    /** Swift's {@code send(completion:)}. */
    public void sendCompletion(Completion completion) {
        hub.end(given(completion, "completion").error().orElse(null));
    }
}
