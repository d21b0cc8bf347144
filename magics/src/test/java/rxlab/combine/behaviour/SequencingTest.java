package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.MappingTest.unless;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import java.util.List;
import org.junit.jupiter.api.Test;
import rxlab.combine.PassthroughSubject;
import rxlab.combine.Publishers;

class SequencingTest extends Reports {
    private final Manual<Integer> source = new Manual<>();
    private final Manual<String> trigger = new Manual<>();

    @Test
    void dropFirstAddsItsCountToTheDemand() {
        Probe probe = Probe.of(source.publisher().dropFirst(2), 1);
        source.send(1, 2, 3);
        probe.saw("3");
        assertThat(source.demand()).isEqualTo(3);
        expect(Publishers.of(1, 2).dropFirst(), "2, finished");
        expect(Publishers.of(1, 2).dropFirst(0), "1, 2, finished");
    }

    @Test
    void dropWhileRetiresItsPredicateAtTheFirstFalse() {
        expect(Publishers.of(1, 5, 1).dropWhile(n -> n < 3), "5, 1, finished");
        expect(Publishers.of(1, 5, 0).tryDropWhile(n -> unless(0, n) < 3), "5, 0, finished");
        expect(Publishers.of(1, 0, 5).tryDropWhile(n -> unless(0, n) < 3), "failure E");
    }

    @Test
    void prefixWhileWithholdsTheFirstFalse() {
        expect(Publishers.of(1, 5, 1).prefixWhile(n -> n < 3), "1, finished");
        expect(Publishers.of(1, 0).tryPrefixWhile(n -> unless(0, n) < 3), "1, failure E");
    }

    @Test
    void prefixFinishesRightAfterItsLastValue() {
        var subject = new PassthroughSubject<String>();
        Probe probe = Probe.of(subject.prefix(2));
        subject.send("a");
        subject.send("b");
        probe.saw("a, b, finished");
    }

    @Test
    void prefixZeroFinishesAtSubscription() {
        Probe.of(source.publisher().prefix(0), 0).saw("finished");
        assertThat(source.cancels).isOne();
    }

    @Test
    void outputPassesRequestsUncappedAndAsksAgainForWhatItSkips() {
        Probe probe = Probe.of(source.publisher().outputIn(3, 6), 31).request(32);
        assertThat(source.requests).containsExactly(31L, 32L);
        source.send(0, 1, 2, 3, 4, 5, 6, 7);
        probe.saw("3, 4, 5, 6, finished");
        assertThat(source.requests).containsExactly(31L, 32L, 1L, 1L, 1L);
        assertThat(source.cancels).isOne();
    }

    @Test
    void anIndexPastTheEndIsSafe() {
        expect(Publishers.of(1, 2).outputAt(1), "2, finished");
        expect(Publishers.of(1, 2).outputAt(2), "finished");
        expect(Publishers.of(1, 2).outputIn(1, Integer.MAX_VALUE), "2, finished");
    }

    @Test
    void prefixUntilFinishesAtTheTriggersValueAndCancelsBoth() {
        Probe probe = Probe.of(source.publisher().prefixUntilOutputFrom(trigger));
        source.send(1);
        trigger.send("stop");
        source.send(2);
        probe.saw("1, finished");
        assertThat(trigger.requests).containsExactly(1L);
        assertThat(List.of(source.cancels, trigger.cancels)).containsExactly(1, 1);
    }

    @Test
    void prefixUntilIgnoresTheTriggersEnding() {
        Probe probe = Probe.of(source.publisher().prefixUntilOutputFrom(trigger), 5);
        trigger.finish();
        source.send(1);
        probe.saw("1");
        expect(Publishers.of(1).prefixUntilOutputFrom(Publishers.fail(E)), "1, finished");
    }

    @Test
    void aTriggerThatFiresAtOnceComesBeforeASynchronousSource() {
        expect(Publishers.of(1, 2).prefixUntilOutputFrom(Publishers.just("now")), "finished");
        expect(Publishers.of(1, 2).dropUntilOutputFrom(Publishers.just("now")), "1, 2, finished");
    }

    @Test
    void dropUntilSpendsDemandOnWhatItDrops() {
        Probe probe = Probe.of(source.publisher().dropUntilOutputFrom(trigger), 4);
        source.send(1, 2);
        probe.saw("");
        assertThat(source.requests).containsExactly(4L);
        assertThat(trigger.requests).containsExactly(1L);
        trigger.send("go");
        trigger.fail(E);
        source.send(3);
        probe.saw("3");
    }

    @Test
    void dropUntilEndsAsATriggerThatNeverFiredDoes() {
        expect(source.publisher().dropUntilOutputFrom(Publishers.empty()), "finished");
        expect(source.publisher().dropUntilOutputFrom(Publishers.fail(E)), "failure E");
        assertThat(source.cancels).isEqualTo(2);
    }

    @Test
    void appendsComeInWrittenOrderAndTheLastPrependFirst() {
        expect(
                Publishers.of(0)
                        .append(1, 2)
                        .append(List.of(3))
                        .append(Publishers.just(4))
                        .prepend(-1)
                        .prepend(List.of(-2))
                        .prepend(Publishers.just(-3)),
                "-3, -2, -1, 0, 1, 2, 3, 4, finished");
    }

    @Test
    void theSecondPartInheritsUnmetDemandAndAFailureSkipsIt() {
        Probe.of(source.publisher().prepend(1, 2), 5).saw("1, 2");
        assertThat(source.requests).containsExactly(3L);
        expect(Publishers.fail(E).append(1), "failure E");
    }
}
