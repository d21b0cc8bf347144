package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import java.util.List;
import org.reactivestreams.Subscriber;

/** Interleaves its inputs, asking each for one value at a time. RxJava's {@code merge} prefetches 128 from each. */
public final class Merge<T> extends Flowable<T> {
    private final List<Flowable<T>> inputs;

    public Merge(List<Flowable<T>> inputs) {
        this.inputs = inputs;
    }

    @Override
    protected void subscribeActual(Subscriber<? super T> downstream) {
        Merger<T> merger = new Merger<>(downstream);
        downstream.onSubscribe(merger);
        inputs.forEach(merger::add);
        merger.noMoreChildren();
    }
}
