package rxlab.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.reactivex.rxjava3.core.BackpressureStrategy;
import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.Maybe;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Single;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import rxlab.combine.Publishers;

/** Builds a random pipeline. The same seed gives the same one. */
public final class Pipelines {
    /** How often its sources have been subscribed to or read. */
    public final AtomicInteger subscriptions = new AtomicInteger();

    private final Random random;

    public Pipelines(long seed) {
        random = new Random(seed);
    }

    public Flowable<Integer> build() {
        return chain(2);
    }

    private Flowable<Integer> chain(int depth) {
        Flowable<Integer> chain = source();
        for (int i = random.nextInt(depth + 3); i > 0; i--) {
            chain = depth > 0 && random.nextInt(3) == 0 ? combine(chain, chain(depth - 1)) : operate(chain);
        }
        return chain;
    }

    /** The counting is inside the sources, because a doOnSubscribe after them would stop them from fusing. */
    private Flowable<Integer> source() {
        int n = random.nextInt(7);
        int period = 1 + random.nextInt(40);
        return switch (random.nextInt(9)) {
            case 0 -> Flowable.just(n);
            case 1 -> Flowable.range(0, n);
            case 2 -> Flowable.fromCallable(subscriptions::incrementAndGet);
            case 3 -> Flowable.fromIterable(() -> counted(IntStream.range(0, n).iterator()));
            case 4 ->
                Flowable.fromIterable(() ->
                        counted(IntStream.range(0, 9).map(i -> 12 / (n - i)).iterator()));
            case 5 -> Flowable.error(() -> counted(new IllegalStateException("source " + n)));
            case 6 -> Flowable.defer(() -> counted(Flowable.range(1, 40 * n)));
            case 7 -> Flowable.fromArray(1, 1, 2, n, n);
            default ->
                Flowable.defer(() -> counted(Flowable.interval(period, MILLISECONDS)))
                        .take(n)
                        .map(Long::intValue);
        };
    }

    private <T> T counted(T value) {
        subscriptions.incrementAndGet();
        return value;
    }

    private Flowable<Integer> operate(Flowable<Integer> in) {
        int n = 1 + random.nextInt(4);
        int time = 1 + random.nextInt(60);
        return switch (random.nextInt(32)) {
            case 0 -> in.map(x -> x + n);
            case 1 -> in.map(x -> 60 / (x - n));
            case 2 -> in.filter(x -> x % (n + 1) != 0);
            case 3 -> in.take(n);
            case 4 -> in.skip(n);
            case 5 -> in.scan(n, Integer::sum);
            case 6 -> in.distinctUntilChanged();
            case 7 -> in.delay(time, MILLISECONDS);
            case 8 -> in.debounce(time, MILLISECONDS);
            case 9 -> in.observeOn(Schedulers.io(), n == 1, n);
            case 10 -> in.subscribeOn(Schedulers.single());
            case 11 -> in.retry(n - 1);
            case 12 -> in.onErrorReturnItem(-n);
            case 13 -> in.buffer(n).map(List::size);
            case 14 -> in.window(n).concatMapSingle(Flowable::count).map(Long::intValue);
            case 15 -> in.groupBy(x -> x % n).flatMapMaybe(group -> group.reduce(Integer::sum));
            case 16 -> in.onBackpressureBuffer(n);
            case 17 -> in.onBackpressureLatest();
            case 18 -> in.publish(shared -> shared.take(n).mergeWith(shared.skip(n)));
            case 19 -> in.toObservable().concatMap(x -> Observable.just(x, x)).toFlowable(BackpressureStrategy.BUFFER);
            case 20 ->
                in.toObservable()
                        .map(x -> 9 / (x - n))
                        .observeOn(Schedulers.io())
                        .toFlowable(BackpressureStrategy.LATEST);
            case 21 ->
                in.first(0)
                        .flatMap(x -> Single.timer(time, MILLISECONDS).map(t -> x))
                        .toFlowable();
            case 22 -> in.concatMapMaybe(x -> x % n == 0 ? Maybe.empty() : Maybe.just(x));
            case 23 -> in.ignoreElements().andThen(Flowable.just(n));
            case 24 -> in.timeout(time, MILLISECONDS);
            case 25 -> in.flatMapIterable(x -> List.of(x, n));
            case 26 -> in.retryWhen(errors -> errors.take(n).delay(time, MILLISECONDS));
            case 27 -> in.throttleLatest(time, MILLISECONDS);
            case 28 ->
                Publishers.from(in)
                        .scan(0, Integer::sum)
                        .debounce(Duration.ofMillis(time))
                        .toFlowable();
            case 29 -> Publishers.from(in).prefix(n).share().toFlowable();
            case 30 -> in.parallel(n).map(x -> x * 2).sequential();
            default -> in.share().to(shared -> shared.zipWith(shared, Integer::sum));
        };
    }

    private Flowable<Integer> combine(Flowable<Integer> in, Flowable<Integer> other) {
        int n = 1 + random.nextInt(3);
        return switch (random.nextInt(11)) {
            case 0 -> in.mergeWith(other);
            case 1 -> in.concatWith(other);
            case 2 -> in.zipWith(other, Integer::sum);
            case 3 -> Flowable.combineLatest(in, other, Integer::sum);
            case 4 -> in.take(5).flatMap(x -> other, n);
            case 5 -> in.take(5).concatMap(x -> other);
            case 6 -> in.switchMap(x -> other.take(5));
            case 7 -> in.take(5).concatMapEager(x -> other);
            case 8 -> in.onErrorResumeWith(other);
            case 9 -> in.takeUntil(other);
            default -> Publishers.from(in).prefix(5).flatMap(x -> other).toFlowable();
        };
    }
}
