package rxlab.combine.behaviour;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.functions.Consumer;
import io.reactivex.rxjava3.schedulers.TestScheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rxlab.combine.Completion;
import rxlab.combine.Publishers;

class SourcesTest extends Reports {
    private final AtomicInteger runs = new AtomicInteger();
    private final AtomicReference<Publishers.Promise<Integer>> promise = new AtomicReference<>();

    @Test
    void justWaitsForDemand() {
        Probe.of(Publishers.just(1), 0).saw("").request(1).saw("1, finished");
    }

    @Test
    void emptyAndFailEndWithoutDemand() {
        Probe.of(Publishers.empty(), 0).saw("finished");
        Probe.of(Publishers.fail(E), 0).saw("failure E");
        expect(Publishers.empty(false), "");
    }

    @Test
    void anOptionalIsJustOrEmpty() {
        expect(Publishers.optional(Optional.of(1)), "1, finished");
        expect(Publishers.optional(Optional.empty()), "finished");
    }

    @Test
    void aSequenceFollowsDemandAndFinishesWithNoneToSpare() {
        Probe.of(Publishers.of(1, 2, 3), 2).saw("1, 2").request(1).saw("1, 2, 3, finished");
    }

    @Test
    void aSequenceDoesNotSendLaterAdditions() {
        List<Integer> list = new ArrayList<>(List.of(1));
        var sequence = Publishers.sequence(list);
        list.add(2);
        expect(sequence, "1, finished");
    }

    @Test
    void aSequenceMayBeEndless() {
        Iterable<Integer> naturals = () -> Stream.iterate(0, n -> n + 1).iterator();
        expect(Publishers.sequence(naturals).prefix(2), "0, 1, finished");
    }

    @Test
    void aTextGivesWholeCharacters() {
        expect(Publishers.sequence("e\u0301😀!"), "e\u0301, 😀, !, finished");
    }

    @Test
    void aClosedRangeReachesTheLargestInteger() {
        expect(Publishers.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE), "2147483646, 2147483647, finished");
    }

    @Test
    void aFutureRunsAtOnceAndOnlyOnce() {
        var future = Publishers.<Integer>future(result -> result.success(runs.incrementAndGet()));
        assertThat(runs).hasValue(1);
        expect(future, "1, finished");
        expect(future, "1, finished");
    }

    @Test
    void aFuturesFirstResultWins() {
        Probe probe = Probe.of(Publishers.<Integer>future(promise::set));
        promise.get().success(42);
        promise.get().success(41);
        promise.get().failure(E);
        probe.saw("42, finished");
    }

    @Test
    void aFuturesSuccessWaitsForDemandAndItsFailureDoesNot() {
        Probe probe = Probe.of(Publishers.<Integer>future(promise::set), 0);
        promise.get().success(42);
        probe.saw("").request(1).saw("42, finished");
        Probe.of(Publishers.future(result -> result.failure(E)), 0).saw("failure E");
    }

    @Test
    void retryingCannotRerunAFutureUnlessItIsDeferred() {
        Consumer<Publishers.Promise<Integer>> body = result -> {
            runs.incrementAndGet();
            throw E;
        };
        expect(Publishers.future(body).retry(2), "failure E");
        assertThat(runs).hasValue(1);
        expect(Publishers.deferred(() -> Publishers.future(body)).retry(2), "failure E");
        assertThat(runs).hasValue(4);
    }

    @Test
    void deferredRunsItsFactoryForEachSubscription() {
        var deferred = Publishers.deferred(() -> Publishers.just(runs.incrementAndGet()));
        assertThat(runs).hasValue(0);
        expect(deferred, "1, finished");
        expect(deferred, "2, finished");
    }

    @Test
    void aRecordReplaysItsValuesThenItsCompletion() {
        expect(
                Publishers.record(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9), Completion.failure(E)),
                "1, 2, 3, 4, 5, 6, 7, 8, 9, failure E");
        expect(Publishers.record(recording -> recording.receive(1)), "1, finished");
        expect(Publishers.record(recording -> recording.fail(E)), "failure E");
    }

    @Test
    void recordingAfterTheEndingIsRefused() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Publishers.record(recording -> {
                    recording.finish();
                    recording.receive(1);
                }))
                .withMessageContaining("already ended with finished");
    }

    @Test
    void aTimerIsSilentUntilConnectedAndSharesItsTicks() {
        var clock = new TestScheduler();
        var timer = Publishers.timer(Duration.ofMillis(500), clock);
        Probe a = Probe.of(timer.map(Instant::toEpochMilli), 5);
        Probe b = Probe.of(timer.map(Instant::toEpochMilli), 2);
        clock.advanceTimeBy(1, SECONDS);
        a.saw("");
        var connection = timer.connect();
        clock.advanceTimeBy(10, SECONDS);
        a.saw("1500, 2000, 2500, 3000, 3500");
        b.saw("1500, 2000");
        connection.cancel();
        b.request(1);
        clock.advanceTimeBy(10, SECONDS);
        b.saw("1500, 2000");
    }

    @Test
    void ticksBeforeAnyDemandVanish() {
        var clock = new TestScheduler();
        Probe probe = Probe.of(
                Publishers.timer(Duration.ofSeconds(1), clock).autoconnect().map(Instant::getEpochSecond), 0);
        clock.advanceTimeBy(2, SECONDS);
        probe.request(1);
        clock.advanceTimeBy(2, SECONDS);
        probe.saw("3");
    }

    @Test
    void crossingToRxJavaAndBackAddsNoStage() {
        Flowable<Integer> range = Flowable.range(1, 3);
        var publisher = Publishers.from(range);
        assertThat(publisher.toFlowable()).isSameAs(range);
        assertThat(Publishers.from(publisher).toFlowable()).isSameAs(range);
        assertThat(publisher.eraseToAnyPublisher().setFailureType(Exception.class))
                .isSameAs(publisher);
        expect(Flowable.just(0).concatWith(publisher.scan(0, Integer::sum)), "0, 1, 3, 6, finished");
    }
}
