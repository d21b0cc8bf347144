package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.Manual.UNLIMITED;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import io.reactivex.rxjava3.core.Flowable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rxlab.combine.Completion;
import rxlab.combine.PassthroughSubject;
import rxlab.combine.Publishers;

class CombiningTest extends Reports {
    private final Manual<Integer> a = new Manual<>();
    private final Manual<Integer> b = new Manual<>();
    private final Manual<Flowable<Integer>> outer = new Manual<>();
    private final List<PassthroughSubject<Integer>> subjects =
            Stream.generate(PassthroughSubject<Integer>::new).limit(4).toList();

    private void sendInTurn(int inputs, int... values) {
        for (int i = 0; i < values.length; i++) {
            subjects.get(i % inputs).send(values[i]);
        }
    }

    @Test
    void mergeOfThreeInterleavesOnArrival() {
        Probe probe = Probe.of(subjects.get(0).merge(subjects.get(1), subjects.get(2)));
        sendInTurn(3, 1, 40, 90, 2, 50, 100);
        probe.saw("1, 40, 90, 2, 50, 100");
    }

    @Test
    void mergeOfFourInterleavesAndFinishesAfterAll() {
        Probe probe = Probe.of(Publishers.mergeMany(subjects).collect());
        sendInTurn(4, 1, 40, 90, -1, 2, 50, 100, -2);
        subjects.subList(0, 3).forEach(PassthroughSubject::finish);
        probe.saw("");
        subjects.get(3).finish();
        probe.saw("[1, 40, 90, -1, 2, 50, 100, -2], finished");
    }

    @Test
    void mergeTakesEightOrNone() {
        var one = Publishers.just(1);
        expect(one.merge(one, one, one, one, one, one, one).count(), "8, finished");
        expect(Publishers.mergeMany(), "finished");
    }

    @Test
    void mergeAsksEachInputForOneAndDrainsHeldValuesInArrivalOrderBeforeFinishing() {
        Probe.of(a.publisher().merge(b), 10);
        assertThat(List.of(a.requests, b.requests)).containsOnly(List.of(1L));
        Probe probe = Probe.of(a.publisher().merge(b), 0);
        b.send(2);
        a.send(1);
        a.finish();
        b.finish();
        probe.saw("").request(2).saw("2, 1, finished");
    }

    @Test
    void aFailureDoesNotOvertakeValuesThatWereAskedFor() {
        var failing = Publishers.record(List.of(1, 2, 3), Completion.failure(E));
        Probe.of(failing.merge(b), 0).request(10).saw("1, 2, 3, failure E");
        assertThat(b.cancels).isOne();
    }

    @Test
    void anEndlessInputCanBeCutShortAfterDemandTurnsUnlimited() {
        var endless = Flowable.<Integer>generate(emitter -> emitter.onNext(7));
        Probe.of(Publishers.mergeMany(endless, endless).prefix(3), 1)
                .request(UNLIMITED)
                .saw("7, 7, 7, finished");
    }

    @Test
    void flatMapHasNoCapUnlessGivenOne() {
        Probe.of(outer.publisher().flatMap(child -> child));
        outer.send(a);
        assertThat(outer.requests).containsExactly(UNLIMITED);
        assertThat(a.requests).containsExactly(UNLIMITED);
        Probe.of(Publishers.rangeClosed(1, 1000).flatMap(n -> b));
        assertThat(b.subscriptions).isEqualTo(1000);
    }

    @Test
    void flatMapAsksForItsCapAndThenOneForEachFinishedChild() {
        Probe.of(outer.publisher().flatMap(2, child -> child));
        outer.send(a, b);
        assertThat(outer.requests).containsExactly(2L);
        a.finish();
        assertThat(outer.requests).containsExactly(2L, 1L);
    }

    @Test
    void aSubjectsValuesAreLostWhileEverySlotIsBusy() {
        Probe probe = Probe.of(subjects.get(0).flatMap(1, n -> n == 1 ? a : Flowable.just(n)));
        sendInTurn(1, 1, 2);
        a.finish();
        sendInTurn(1, 3);
        probe.saw("3");
    }

    @Test
    void aCapOfOneRunsManySynchronousChildrenWithoutDeepRecursion() {
        expect(Publishers.rangeClosed(1, 100_000).flatMap(1, Publishers::just).last(), "100000, finished");
    }

    @Test
    void flatMapAsksAChildForOneAtATimeAndHoldsOneBack() {
        Probe probe = Probe.of(Publishers.just(a).flatMap(child -> child), 2);
        assertThat(a.demand()).isOne();
        a.send(1, 2, 3);
        a.finish();
        assertThat(a.demand()).isEqualTo(3);
        probe.saw("1, 2").request(10).saw("1, 2, 3, finished");
    }

    @Test
    void childrenAreAskedForEverythingOnceDownstreamIs() {
        Probe.of(Publishers.just(a).flatMap(child -> child), 0).request(UNLIMITED);
        assertThat(a.requests).containsExactly(1L, UNLIMITED);
    }

    @Test
    void aChildsFailureDiscardsHeldValuesAndCancelsSiblingsAndTheOuter() {
        Probe probe = Probe.of(outer.publisher().flatMap(child -> child), 0);
        outer.send(a, b);
        a.send(1);
        b.fail(E);
        probe.request(1).saw("failure E");
        assertThat(List.of(a.cancels, outer.cancels)).containsExactly(1, 1);
    }

    @Test
    void aFunctionThatReturnsNullFailsByName() {
        expect(
                Publishers.just(1).flatMap(n -> null),
                "failure flatMap: the function returned null. Return Publishers.empty() for no values.");
    }

    @Test
    void aNewChildInheritsExactlyTheUnmetDemand() {
        Probe probe = Probe.of(outer.publisher().switchToLatest(), 0);
        outer.send(a);
        probe.request(1);
        a.finish();
        probe.request(41).request(1);
        outer.send(b);
        assertThat(outer.requests).containsExactly(UNLIMITED);
        assertThat(a.requests).containsExactly(1L);
        assertThat(b.requests).containsExactly(43L);
    }

    @Test
    void switchingCancelsTheOldChildAndFinishesAfterOuterAndCurrent() {
        Probe probe = Probe.of(outer.publisher().switchToLatest(), 5);
        outer.send(a);
        a.send(1);
        outer.send(b);
        a.send(2);
        a.fail(E);
        outer.finish();
        b.send(3);
        assertThat(a.cancels).isOne();
        assertThat(b.requests).containsExactly(4L);
        probe.saw("1, 3");
        b.finish();
        probe.saw("1, 3, finished");
    }

    @Test
    void theCurrentChildsFailureCancelsTheOuter() {
        Probe probe = Probe.of(outer.publisher().switchToLatest(child -> child));
        outer.send(a);
        a.fail(E);
        probe.saw("failure E");
        assertThat(outer.cancels).isOne();
    }

    @Test
    void zipForwardsEachRequestToEveryInput() {
        Probe probe = Probe.of(a.publisher().zip(b, Integer::sum), 1);
        a.send(1);
        b.send(1);
        probe.request(2).saw("2");
        assertThat(List.of(a.requests, b.requests)).containsOnly(List.of(1L, 2L));
    }

    @Test
    void zipFinishesOnceAFinishedInputHasNothingQueued() {
        Probe probe = Probe.of(a.publisher().zip(b));
        a.send(1, 2);
        a.finish();
        b.send(10);
        probe.saw("(1, 10)");
        b.send(20);
        probe.saw("(1, 10), (2, 20), finished");
        assertThat(b.cancels).isOne();
    }

    @Test
    void anInputOfZipMayRunFarAheadAndItsFailureIsImmediate() {
        Probe probe = Probe.of(subjects.get(0).zip(b));
        sendInTurn(1, new int[1000]);
        subjects.get(0).send(1);
        b.send(5);
        subjects.get(0).fail(E);
        probe.saw("(0, 5), failure E");
    }

    @Test
    void threeAndFourInputsGiveTuplesInOrder() {
        var one = Publishers.just(1);
        var two = Publishers.just("b");
        var three = Publishers.just(3.0);
        expect(one.zip(two, three), "(1, b, 3.0), finished");
        expect(one.zip(two, three, Flowable.just('d')), "(1, b, 3.0, d), finished");
        expect(one.combineLatest(two, three), "(1, b, 3.0), finished");
        expect(one.combineLatest(two, three, Flowable.just('d')), "(1, b, 3.0, d), finished");
        expect(one.zip(two, three, (x, y, z) -> y + x + z), "b13.0, finished");
        expect(one.combineLatest(two, three, one, (x, y, z, w) -> y.repeat(x + w)), "bb, finished");
    }

    @Test
    void combineLatestWaitsForOneOfEachThenGivesTheNewest() {
        Probe probe = Probe.of(a.publisher().combineLatest(b));
        a.send(1, 2);
        b.send(2);
        a.send(3, 45);
        b.send(22);
        probe.saw("(2, 2), (3, 2), (45, 2), (45, 22)");
    }

    @Test
    void combineLatestForwardsRequestsAndDoesNotReplayWhatFoundNoDemand() {
        Probe probe = Probe.of(a.publisher().combineLatest(b), 1);
        a.send(1);
        b.send(1);
        probe.request(2).saw("(1, 1)");
        assertThat(List.of(a.requests, b.requests)).containsOnly(List.of(1L, 2L));
        a.send(2, 3);
        b.send(2);
        probe.request(1).saw("(1, 1), (2, 1), (3, 1)");
        a.send(4);
        probe.saw("(1, 1), (2, 1), (3, 1), (4, 2)");
    }

    @Test
    void combineLatestOutlivesAnEmptyInputAndFinishesAfterAll() {
        Probe probe = Probe.of(a.publisher().combineLatest(Publishers.empty()));
        a.send(1);
        probe.saw("");
        a.finish();
        probe.saw("finished");
    }

    @Test
    void combineLatestDoesNotStallWhenEarlyValuesUsedUpTheRequests() {
        Probe.of(Publishers.rangeClosed(1, 9).combineLatest(Publishers.just(0)), 3)
                .saw("(3, 0), (4, 0), (5, 0)");
    }
}
