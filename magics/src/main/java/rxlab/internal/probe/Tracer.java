package rxlab.internal.probe;

import io.reactivex.rxjava3.core.CompletableObserver;
import io.reactivex.rxjava3.core.MaybeObserver;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.core.SingleObserver;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;
import rxlab.internal.hooks.StreamWatcher;
import rxlab.internal.host.Host;
import rxlab.internal.work.Leftovers;

/** Sorts every subscription in the kernel: part of a traced run, a cell's own, or nobody's business. */
public final class Tracer implements StreamWatcher {
    private final Calls calls;
    private final Subscriptions subscriptions;
    private final Undeliverable undeliverable;
    private final AtomicInteger openRuns = new AtomicInteger();

    public Tracer(Host host, Leftovers leftovers) {
        calls = new Calls(host);
        subscriptions = new Subscriptions(host, leftovers, calls);
        undeliverable = new Undeliverable(host);
    }

    /** Starts a run, which must be closed. */
    public Recorder record(Recorder.Settings settings) {
        openRuns.incrementAndGet();
        return new Recorder(this, settings);
    }

    public Undeliverable errors() {
        return undeliverable;
    }

    @Override
    public void assembled(Object stage) {
        calls.note(stage);
    }

    @Override
    public Subscriber<Object> onFlowable(Object stage, Subscriber<Object> subscriber) {
        Tap tap = tapFor(stage, subscriber);
        return tap == null ? subscriber : new FlowableProbe(tap, subscriber);
    }

    @Override
    public Observer<Object> onObservable(Object stage, Observer<Object> observer) {
        Tap tap = tapFor(stage, observer);
        return tap == null ? observer : new ObservableProbe(tap, observer);
    }

    @Override
    public SingleObserver<Object> onSingle(Object stage, SingleObserver<Object> observer) {
        Tap tap = tapFor(stage, observer);
        return tap == null ? observer : OneShotProbe.single(tap, observer);
    }

    @Override
    public MaybeObserver<Object> onMaybe(Object stage, MaybeObserver<Object> observer) {
        Tap tap = tapFor(stage, observer);
        return tap == null ? observer : OneShotProbe.maybe(tap, observer);
    }

    @Override
    public CompletableObserver onCompletable(Object stage, CompletableObserver observer) {
        Tap tap = tapFor(stage, observer);
        return tap == null ? observer : OneShotProbe.completable(tap, observer);
    }

    @Override
    public void undeliverable(Throwable error) {
        undeliverable.report(error);
    }

    Calls calls() {
        return calls;
    }

    void closed() {
        openRuns.decrementAndGet();
    }

    private @Nullable Tap tapFor(Object stage, Object subscriber) {
        if (subscriber instanceof Probe probe && probe.tap instanceof StageTap tap && tap.takeIfExpected(stage)) {
            return null;
        }
        subscriptions.adoptIfConnection(stage, subscriber);
        StageTap below = openRuns.get() > 0 ? Downstream.of(subscriber) : null;
        return below != null ? below.recorder().attach(below, stage) : subscriptions.adopt(stage, subscriber);
    }
}
