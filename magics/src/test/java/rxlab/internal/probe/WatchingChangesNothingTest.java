package rxlab.internal.probe;

import static org.assertj.core.api.Assertions.assertThat;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.reactivex.rxjava3.subscribers.TestSubscriber;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import rxlab.Ending;
import rxlab.Trace;
import rxlab.internal.Notebook;
import rxlab.internal.Pipelines;
import rxlab.internal.hooks.RxHooks;
import rxlab.internal.time.VirtualClock;
import rxlab.internal.work.Work;

/** The untraced side has the virtual clock, but no assembly or subscribe hook. */
class WatchingChangesNothingTest {
    private record Outcome(List<Object> values, List<Duration> times, Ending ending, String error, int subscriptions) {}

    @Property(tries = 600, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void aTracedPipelineDoesWhatAnUntracedOneDoes(@ForAll long seed, @ForAll boolean slowSubscriber) {
        long demand = slowSubscriber ? 3 : Long.MAX_VALUE;
        assertThat(traced(seed, demand)).isEqualTo(untraced(seed, demand));
    }

    @Test
    void aFusedErrorStillFollowsTheValuesBeforeIt() {
        try (Notebook notebook = new Notebook()) {
            Trace trace = notebook.rx(
                    "--virtual",
                    () -> Flowable.fromIterable(
                                    () -> Stream.of(1, 2, 0).map(n -> 12 / n).iterator())
                            .observeOn(Schedulers.io()));
            assertThat(trace.values()).containsExactly(12, 6);
            assertThat(trace.error()).containsInstanceOf(ArithmeticException.class);
        }
    }

    private static Outcome traced(long seed, long demand) {
        try (Notebook notebook = new Notebook()) {
            Pipelines pipelines = new Pipelines(seed);
            String request = demand == Long.MAX_VALUE ? "" : " --request " + demand;
            Trace trace = notebook.rx("--virtual --for 1h" + request, pipelines::build);
            String error = trace.error().map(Throwable::toString).orElse("");
            return new Outcome(trace.values(), trace.times(), trace.ending(), error, pipelines.subscriptions.get());
        }
    }

    private static Outcome untraced(long seed, long demand) {
        VirtualClock clock = new VirtualClock();
        RxJavaPlugins.reset();
        RxHooks.installSchedulers();
        RxJavaPlugins.setErrorHandler(error -> {});
        try {
            Pipelines pipelines = new Pipelines(seed);
            List<Duration> times = new ArrayList<>();
            List<String> endings = new ArrayList<>();
            TestSubscriber<Object> subscriber = new TestSubscriber<>(demand) {
                @Override
                public void onNext(Object value) {
                    times.add(Duration.ofNanos(clock.now()));
                    super.onNext(value);
                }

                @Override
                public void onError(Throwable error) {
                    endings.add(error.toString());
                }

                @Override
                public void onComplete() {
                    endings.add("");
                }
            };
            try {
                new Work(null, clock).run(() -> pipelines.build().subscribe(subscriber));
            } catch (NullPointerException thrownBySubscribe) {
                // What RxJava makes of an iterator whose hasNext throws.
                subscriber.onError(thrownBySubscribe);
                subscriber.cancel();
            }
            boolean more = true;
            while (more) {
                more = clock.runNext(endings.isEmpty() ? TimeUnit.HOURS.toNanos(1) : clock.now());
            }
            String error = endings.isEmpty() ? "" : endings.get(0);
            Ending ending = endings.isEmpty() ? Ending.CANCELLED : error.isEmpty() ? Ending.FINISHED : Ending.FAILED;
            return new Outcome(subscriber.values(), times, ending, error, pipelines.subscriptions.get());
        } finally {
            RxJavaPlugins.reset();
        }
    }
}
