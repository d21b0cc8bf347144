package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.FlowableSubscriber;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/**
 * A gate that the first value of a second publisher closes or opens. RxJava's {@code takeUntil} and {@code skipUntil}
 * treat that publisher's ending otherwise, and {@code skipUntil} asks again for what it drops.
 */
public final class UntilOutput<T> extends Flowable<T> {
    private final Flowable<T> source;
    private final Flowable<?> trigger;
    private final boolean startsOpen;

    private UntilOutput(Flowable<T> source, Flowable<?> trigger, boolean startsOpen) {
        this.source = source;
        this.trigger = trigger;
        this.startsOpen = startsOpen;
    }

    public static <T> UntilOutput<T> prefix(Flowable<T> source, Flowable<?> trigger) {
        return new UntilOutput<>(source, trigger, true);
    }

    public static <T> UntilOutput<T> drop(Flowable<T> source, Flowable<?> trigger) {
        return new UntilOutput<>(source, trigger, false);
    }

    @Override
    protected void subscribeActual(Subscriber<? super T> downstream) {
        source.subscribe(new GateSubscriber<>(downstream, trigger, startsOpen));
    }

    private static final class GateSubscriber<T> extends QueuedOutlet<T> implements FlowableSubscriber<T> {
        private final Upstream upstream = new Upstream();
        private final TriggerSubscriber watcher = new TriggerSubscriber(this);
        private final Flowable<?> trigger;
        private final boolean startsOpen;
        private volatile boolean open;

        GateSubscriber(Subscriber<? super T> downstream, Flowable<?> trigger, boolean startsOpen) {
            super(downstream);
            this.trigger = trigger;
            this.startsOpen = startsOpen;
            this.open = startsOpen;
        }

        @Override
        public void onSubscribe(Subscription subscription) {
            downstream.onSubscribe(this);
            // The source is asked for nothing until a trigger that fires at once has had its say.
            if (!isEnding()) {
                trigger.subscribe(watcher);
            }
            upstream.set(subscription);
        }

        @Override
        public void onNext(T value) {
            if (open) {
                emit(value);
            }
        }

        @Override
        public void onError(Throwable error) {
            upstream.forget();
            fail(error);
        }

        @Override
        public void onComplete() {
            upstream.forget();
            finish();
        }

        void onTrigger() {
            open = !startsOpen;
            if (startsOpen) {
                upstream.cancel();
                finish();
            }
        }

        @Override
        void onRequest(long n) {
            upstream.request(n);
        }

        @Override
        void cancelInputs() {
            upstream.cancel();
            watcher.upstream.cancel();
        }
    }

    private static final class TriggerSubscriber implements FlowableSubscriber<Object> {
        private final GateSubscriber<?> parent;
        private final Upstream upstream = new Upstream();

        TriggerSubscriber(GateSubscriber<?> parent) {
            this.parent = parent;
        }

        @Override
        public void onSubscribe(Subscription subscription) {
            upstream.set(subscription);
            upstream.request(1);
        }

        @Override
        public void onNext(Object value) {
            upstream.cancel();
            parent.onTrigger();
        }

        @Override
        public void onError(Throwable error) {
            if (endsWithGateShut()) {
                parent.fail(error);
            }
        }

        @Override
        public void onComplete() {
            if (endsWithGateShut()) {
                parent.finish();
            }
        }

        private boolean endsWithGateShut() {
            upstream.forget();
            return !parent.startsOpen && !parent.open;
        }
    }
}
