package rxlab.combine.behaviour;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.reactivex.rxjava3.core.FlowableSubscriber;
import io.reactivex.rxjava3.core.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;

/** A subscriber that keeps its whole history as text: {@code 1, 2, finished} or {@code 1, failure E}. */
final class Probe implements FlowableSubscriber<Object> {
    @SuppressWarnings("StaticAssignmentOfThrowable") // Tests compare it by identity, and none reads its stack.
    static final RuntimeException E = new IllegalStateException("E");

    private final List<String> history = new ArrayList<>();
    private final long first;
    private final Supplier<String> stamp;
    private Subscription subscription;

    private Probe(long first, Supplier<String> stamp) {
        this.first = first;
        this.stamp = stamp;
    }

    static Probe of(Publisher<?> publisher) {
        return of(publisher, Long.MAX_VALUE);
    }

    static Probe of(Publisher<?> publisher, long request) {
        Probe probe = new Probe(request, () -> "");
        publisher.subscribe(probe);
        return probe;
    }

    /** Adds the time to each signal: {@code 1@60}. */
    static Probe timed(Publisher<?> publisher, long request, Scheduler clock) {
        Probe probe = new Probe(request, () -> "@" + clock.now(MILLISECONDS));
        publisher.subscribe(probe);
        return probe;
    }

    static void expect(Publisher<?> publisher, String history) {
        of(publisher).saw(history);
    }

    Probe saw(String expected) {
        assertThat(String.join(", ", history)).isEqualTo(expected);
        return this;
    }

    Probe request(long n) {
        subscription.request(n);
        return this;
    }

    Probe cancel() {
        subscription.cancel();
        return this;
    }

    @Override
    public void onSubscribe(Subscription given) {
        subscription = given;
        if (first > 0) {
            given.request(first);
        }
    }

    @Override
    public void onNext(Object value) {
        history.add(value + stamp.get());
    }

    @Override
    public void onError(Throwable error) {
        history.add("failure " + error.getMessage() + stamp.get());
    }

    @Override
    public void onComplete() {
        history.add("finished" + stamp.get());
    }
}
