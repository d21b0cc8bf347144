package rxlab.combine.behaviour;

import static java.time.Duration.ofMillis;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.Manual.UNLIMITED;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.schedulers.TestScheduler;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.reactivestreams.Publisher;
import rxlab.combine.AnyPublisher;
import rxlab.combine.DispatchQueue;
import rxlab.combine.ImmediateScheduler;
import rxlab.combine.Publishers;

class TimingTest extends Reports {
    private final TestScheduler clock = new TestScheduler();
    private final Manual<Integer> source = new Manual<>();
    private final AnyPublisher<Integer> in = source.publisher();

    /** Runs the work due up to that time, and hands back the source. */
    private Manual<Integer> at(long millis) {
        clock.advanceTimeTo(millis, MILLISECONDS);
        return source;
    }

    private Probe watch(Publisher<?> publisher, long request) {
        return Probe.timed(publisher, request, clock);
    }

    @Test
    void debounceEmitsAfterAQuietPeriod() {
        Probe probe = watch(in.debounce(ofMillis(13), clock), 1);
        at(0).send(1);
        at(12).send(2);
        at(100);
        probe.saw("2@25");
        assertThat(source.requests).containsExactly(UNLIMITED);
    }

    @Test
    void debounceDiscardsThePendingValueOnFinish() {
        Probe probe = watch(in.debounce(ofMillis(13), clock), 1);
        at(0).send(1);
        at(4).finish();
        probe.saw("");
        at(100);
        probe.saw("finished@4");
    }

    @Test
    void debounceLosesAValueThatFallsDueWithoutDemand() {
        Probe probe = watch(in.debounce(ofMillis(13), clock), 0);
        at(0).send(1);
        at(100);
        probe.request(3);
        at(200).send(2);
        at(250);
        probe.saw("2@213");
    }

    @Test
    void throttleLatestReplacesEvenTheLeadingValue() {
        Probe probe = watch(in.throttle(ofMillis(1337), true, clock), 100);
        source.send(1, 2, 3);
        probe.saw("");
        at(0);
        probe.saw("3@0");
    }

    @Test
    void throttleEmitsTheIntervalsFirstValueAtItsEnd() {
        Probe probe = watch(in.throttle(ofMillis(60), false, clock), UNLIMITED);
        at(0).send(0);
        at(0);
        at(45).send(1, 9);
        at(121).send(2);
        at(300);
        probe.saw("0@0, 1@60, 2@121");
    }

    @Test
    void throttlesFailureWaitsForThePendingValue() {
        Probe probe = watch(in.throttle(ofMillis(1337), true, clock), 100);
        source.send(3);
        at(0).send(4);
        source.fail(E);
        at(5000);
        probe.saw("3@0, 4@1337, failure E@1337");
    }

    @Test
    void throttleLosesValuesThatComeWithoutDemand() {
        Probe probe = watch(in.throttle(ofMillis(10), true, clock), 0);
        source.send(1);
        probe.request(1);
        at(5).send(2);
        at(6).send(3);
        at(7).finish();
        at(100);
        probe.saw("2@5, finished@7");
    }

    @Test
    void timeoutCancelsUpstreamAndFinishes() {
        Probe probe = watch(in.timeout(ofMillis(13), clock), 2);
        at(10).send(1);
        probe.saw("");
        at(11).send(2);
        at(200);
        probe.saw("1@10, 2@11, finished@24");
        assertThat(source.requests).containsExactly(2L);
        assertThat(source.cancels).isOne();
    }

    @Test
    void timeoutFailsOnlyWithACustomError() {
        Probe probe = watch(in.timeout(ofMillis(13), () -> E, clock), 2);
        at(10).send(1);
        at(11).send(2);
        at(200);
        probe.saw("1@10, 2@11, failure E@24");
        assertThat(source.cancels).isOne();
    }

    @Test
    void timeoutsClockStartsAtSubscriptionAndRestartsAtTheFirstRequestOnly() {
        Probe unasked = watch(in.timeout(ofMillis(13), clock), 0);
        Probe asked = watch(in.timeout(ofMillis(13), clock), 0);
        at(5);
        asked.request(1);
        at(10);
        asked.request(1);
        at(100);
        unasked.saw("finished@13");
        asked.saw("finished@18");
    }

    @Test
    void delayShiftsTheFailureTooButNotDemand() {
        Probe probe = watch(in.delay(ofMillis(50), clock), 3);
        assertThat(source.requests).containsExactly(3L);
        at(1).send(1);
        at(2).fail(E);
        at(100);
        probe.saw("1@51, failure E@52");
    }

    @Test
    void measureIntervalCountsTheFirstGapFromSubscription() {
        at(3);
        Probe probe = Probe.of(in.measureInterval(clock).map(Duration::toMillis), 13);
        at(14).send(1);
        at(17).send(2);
        probe.saw("11, 3");
    }

    @Test
    void collectByTimeFlushesAtTheFinish() {
        Probe probe = watch(in.collectByTime(ofMillis(2), clock), UNLIMITED);
        at(0).send(1, 2);
        at(2).send(3, 4, 5);
        at(3).finish();
        at(3);
        probe.saw("[1, 2]@2, [3, 4, 5]@3, finished@3");
        assertThat(source.requests).hasSize(6).containsOnly(1L);
    }

    @Test
    void collectByTimeEmitsNoEmptyListAndAFailureDiscardsTheWindow() {
        Probe probe = watch(in.collectByTime(ofMillis(2), clock), UNLIMITED);
        at(7).send(1);
        source.fail(E);
        at(20);
        probe.saw("failure E@7");
    }

    @Test
    void aWindowWithoutDemandRunsOnIntoTheNext() {
        Probe probe = watch(in.collectByTime(ofMillis(10), clock), 1);
        at(1).send(1);
        at(11).send(2);
        at(21).send(3);
        probe.request(1);
        at(100);
        probe.saw("[1]@10, [2, 3]@30");
    }

    @Test
    void aFullListHopsThroughTheSchedulerAndDoesNotRestartTheClock() {
        Probe probe = watch(in.collectByTimeOrCount(ofMillis(10), 2, clock), 3);
        at(7).send(1, 2, 3);
        probe.saw("");
        at(100);
        probe.saw("[1, 2]@7, [3]@10");
        assertThat(source.requests).containsExactly(6L);
    }

    @Test
    void receiveOnPrefetchesNothingAndKeepsAFailureInOrder() {
        Probe probe = Probe.of(in.receiveOn(clock), 100);
        source.send(1, 2, 3);
        source.fail(E);
        assertThat(source.requests).containsExactly(100L);
        probe.saw("");
        at(0);
        probe.saw("1, 2, 3, failure E");
    }

    @Test
    void cancellingReceiveOnDiscardsWhatIsQueued() {
        Probe probe = Probe.of(in.receiveOn(clock));
        source.send(1);
        probe.cancel();
        at(0);
        probe.saw("");
    }

    @Test
    void subscribeOnSchedulesSubscribingRequestsAndTheCancelButNotValues() {
        Probe probe = Probe.of(in.subscribeOn(clock), 1);
        assertThat(source.subscriptions).isZero();
        at(0).send(7);
        probe.saw("7").request(2);
        assertThat(source.requests).containsExactly(1L);
        at(0);
        assertThat(source.requests).containsExactly(1L, 2L);
        probe.cancel();
        assertThat(source.cancels).isZero();
        at(0);
        assertThat(source.cancels).isOne();
    }

    @Test
    void anEndlessSourceThatHoldsASerialSchedulerIsStillCancelled() throws InterruptedException {
        var cancelled = new CountDownLatch(1);
        var endless = Flowable.<Integer>generate(emitter -> emitter.onNext(7)).doOnCancel(cancelled::countDown);
        Publishers.from(endless).subscribeOn(DispatchQueue.main()).prefix(2).sink(value -> {});
        assertThat(cancelled.await(30, SECONDS)).isTrue();
    }

    @Test
    void theMainQueueIsOneThreadNamedMain() {
        var threads = Publishers.of(1, 2)
                .flatMap(n -> Publishers.just(n)
                        .subscribeOn(DispatchQueue.global())
                        .receiveOn(DispatchQueue.main())
                        .map(value -> Thread.currentThread()))
                .toFlowable()
                .distinct()
                .blockingSingle();
        assertThat(threads.getName()).isEqualTo("main");
        assertThat(threads).isNotSameAs(Thread.currentThread());
    }

    @Test
    void theImmediateSchedulerRunsInlineAndIgnoresDelays() {
        var now = ImmediateScheduler.shared();
        Duration day = Duration.ofDays(1);
        var values = Publishers.of(1, 2);
        expect(values.delay(day, now).debounce(day, now).throttle(day, true, now), "1, 2, finished");
        expect(values.subscribeOn(now).receiveOn(now).collectByTime(day, now), "[1, 2], finished");
        expect(values.timeout(day, now), "finished");
    }

    @Test
    void aDurationTooLongToCountMeansNever() {
        in.timeout(ChronoUnit.FOREVER.getDuration()).sink(value -> {}).cancel();
        assertThat(source.cancels).isOne();
    }
}
