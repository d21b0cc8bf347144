package rxlab.internal.probe;

import io.reactivex.rxjava3.core.Completable;
import io.reactivex.rxjava3.core.CompletableObserver;
import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.FlowableSubscriber;
import io.reactivex.rxjava3.core.Maybe;
import io.reactivex.rxjava3.core.MaybeObserver;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.core.Single;
import io.reactivex.rxjava3.core.SingleObserver;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import rxlab.Ending;
import rxlab.internal.explain.Operators;

/** The subscriber at the end of a traced pipeline, for any of RxJava's five types. */
public final class Output {
    private final Recorder recorder;
    private final LaneRecorder lane;
    private final StageTap tap;
    private final CompositeDisposable subscriptions = new CompositeDisposable();
    private final CompletableFuture<Ending> done = new CompletableFuture<>();
    private volatile @Nullable Subscription subscription;
    private Runnable tookAll = () -> {};

    Output(Recorder recorder, LaneRecorder lane, StageTap tap) {
        this.recorder = recorder;
        this.lane = lane;
        this.tap = tap;
    }

    /** Subscribes on this thread, asks for so many values, and once it has had the most says so and cancels. */
    public void subscribe(long demand, long most, Runnable onMost) {
        tookAll = onMost;
        recorder.subscribing(lane);
        // RxJava drops a group or window that nobody subscribes to, so the subscriber that ends the chain must.
        subscribe(tap, new Sink(demand, most, Operators.splits(lane.origin.name()), true));
    }

    public void request(long amount) {
        Subscription upstream = subscription;
        if (upstream != null) {
            upstream.request(amount);
        }
    }

    public void cancel() {
        lane.ended(Ending.CANCELLED, null);
        try {
            subscriptions.dispose();
        } finally {
            done.complete(lane.ending());
        }
    }

    /** Ends the lane with an error that was thrown at the subscriber, not signalled to it. */
    public void fail(Throwable error) {
        lane.ended(Ending.FAILED, error);
        cancel();
    }

    public CompletableFuture<Ending> done() {
        return done;
    }

    public long count() {
        return lane.values.count();
    }

    private static void subscribe(StageTap tap, Sink sink) {
        tap.expectOwnStage();
        if (tap.stage instanceof Flowable<?> flowable) {
            flowable.subscribe(new FlowableProbe(tap, sink));
        } else if (tap.stage instanceof Observable<?> observable) {
            observable.subscribe(new ObservableProbe(tap, sink));
        } else if (tap.stage instanceof Single<?> single) {
            single.subscribe(OneShotProbe.single(tap, sink));
        } else if (tap.stage instanceof Maybe<?> maybe) {
            maybe.subscribe(OneShotProbe.maybe(tap, sink));
        } else {
            ((Completable) tap.stage).subscribe(OneShotProbe.completable(tap, sink));
        }
    }

    private final class Sink
            implements FlowableSubscriber<Object>,
                    Observer<Object>,
                    SingleObserver<Object>,
                    MaybeObserver<Object>,
                    CompletableObserver {
        private final long demand;
        private final boolean splits;
        private final boolean last;
        private long left;
        private @Nullable Disposable own;

        Sink(long demand, long most, boolean splits, boolean last) {
            this.demand = demand;
            this.left = most;
            this.splits = splits;
            this.last = last;
        }

        @Override
        public void onSubscribe(Subscription upstream) {
            onSubscribe(Disposable.fromSubscription(upstream));
            if (last) {
                subscription = upstream;
            }
            if (demand > 0) {
                upstream.request(demand);
            }
        }

        @Override
        public void onSubscribe(Disposable upstream) {
            own = upstream;
            subscriptions.add(upstream);
        }

        @Override
        public void onNext(Object value) {
            if (splits && (value instanceof Flowable<?> || value instanceof Observable<?>)) {
                subscribe(recorder.split(lane, value), new Sink(Long.MAX_VALUE, Long.MAX_VALUE, false, false));
            }
            if (--left == 0) {
                tookAll.run();
                cancel();
            }
        }

        @Override
        public void onSuccess(Object value) {
            onComplete();
        }

        @Override
        public void onError(Throwable error) {
            onComplete();
        }

        @Override
        public void onComplete() {
            if (own != null) {
                subscriptions.delete(own);
            }
            if (last) {
                done.complete(lane.ending());
            }
        }
    }
}
