package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.Manual.UNLIMITED;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rxlab.combine.Completion;
import rxlab.combine.CurrentValueSubject;
import rxlab.combine.PassthroughSubject;
import rxlab.combine.Published;
import rxlab.combine.Publishers;

class SubjectsTest extends Reports {
    private final PassthroughSubject<Integer> passthrough = new PassthroughSubject<>();
    private final CurrentValueSubject<Integer> current = new CurrentValueSubject<>(0);
    private final Published<Integer> property = new Published<>(0);
    private final Manual<Integer> source = new Manual<>();

    @Test
    void passthroughDropsValuesOnlyForTheSubscriberThatLacksDemand() {
        Probe slow = Probe.of(passthrough, 2);
        Probe counter = Probe.of(passthrough.count());
        IntStream.range(0, 20).forEach(passthrough::send);
        passthrough.finish();
        slow.saw("0, 1, finished");
        counter.saw("20, finished");
    }

    @Test
    void laterCompletionsAreIgnoredAndLatecomersGetOnlyTheFirst() {
        Probe probe = Probe.of(passthrough);
        passthrough.send(42);
        passthrough.finish();
        passthrough.finish();
        passthrough.fail(E);
        passthrough.send(43);
        probe.saw("42, finished");
        expect(passthrough, "finished");
    }

    @Test
    void aSendFromInsideACallbackNests() {
        List<String> log = new ArrayList<>();
        passthrough.sink(n -> {
            log.add("in " + n);
            if (n == 1) {
                passthrough.send(2);
            }
            log.add("out " + n);
        });
        passthrough.send(1);
        assertThat(log).containsExactly("in 1", "in 2", "out 2", "out 1");
    }

    @Test
    void aCancelledSubscriberHearsNothingMore() {
        Probe probe = Probe.of(passthrough).cancel();
        passthrough.send(1);
        passthrough.sendCompletion(Completion.failure(E));
        probe.saw("");
        expect(passthrough, "failure E");
    }

    @Test
    void theCurrentValueWaitsForDemand() {
        var subject = new CurrentValueSubject<>(-1);
        Probe probe = Probe.of(subject, 0).saw("").request(2).request(3).request(1);
        IntStream.range(0, 10).forEach(subject::send);
        probe.saw("-1, 0, 1, 2, 3, 4");
    }

    @Test
    void aRequestAfterMissedUpdatesGetsTheNewestButTheCompletionOvertakesIt() {
        Probe probe = Probe.of(current, 1);
        current.send(1);
        current.setValue(2);
        probe.request(1).saw("0, 2");
        current.send(3);
        current.finish();
        probe.request(1).saw("0, 2, finished");
        expect(current, "finished");
    }

    @Test
    void afterCompletionSendIsIgnoredYetTheSetterStores() {
        current.finish();
        current.send(42);
        assertThat(current.value()).isZero();
        current.setValue(7);
        assertThat(current.value()).isEqualTo(7);
    }

    @Test
    void currentValueStoresBeforeItEmits() {
        Probe probe = Probe.of(current.map(n -> n + " reads " + current.value()));
        current.send(1);
        probe.saw("0 reads 0, 1 reads 1");
    }

    @Test
    void publishedEmitsBeforeItStores() {
        Probe probe = Probe.of(property.publisher().map(n -> n + " reads " + property.get()), 2);
        property.set(1);
        probe.saw("0 reads 0, 1 reads 0");
        assertThat(property.get()).isOne();
    }

    @Test
    void publishedKeepsOnlyTheNewestWithoutDemandAndRepeatsEqualValues() {
        Probe probe = Probe.of(property.publisher(), 2);
        List.of(1, 3, 6).forEach(property::set);
        probe.saw("0, 1").request(10).saw("0, 1, 6");
        property.set(6);
        probe.saw("0, 1, 6, 6");
    }

    @Test
    void afterANestedSetThePropertyAndItsPublisherAgree() {
        property.publisher().filter(n -> n == 1).sink(n -> property.set(2));
        property.set(1);
        assertThat(property.get()).isOne();
        expect(property.publisher(), "1");
    }

    @Test
    void assignToAPublishedDoesNotForwardTheFinish() {
        Probe probe = Probe.of(property.publisher());
        source.publisher().assign(property);
        source.send(5);
        source.finish();
        probe.saw("0, 5");
    }

    @Test
    void aPassthroughAsksItsFeedForEverythingAtItsFirstDemand() {
        source.publisher().subscribe(passthrough);
        Probe probe = Probe.of(passthrough, 0);
        assertThat(source.requests).isEmpty();
        probe.request(1).request(1);
        assertThat(source.requests).containsExactly(UNLIMITED);
        source.send(1);
        source.fail(E);
        probe.saw("1, failure E");
    }

    @Test
    void aSynchronousFeedLosesNothingToAPassthroughsFirstSubscriber() {
        Publishers.of(1, 2).subscribe(passthrough);
        expect(passthrough, "1, 2, finished");
    }

    @Test
    void aCurrentValueSubjectAsksItsFeedAtOnceAndOutlivesItsCancel() {
        var handle = source.publisher().subscribe(current);
        assertThat(source.requests).containsExactly(UNLIMITED);
        source.send(1);
        handle.cancel();
        assertThat(source.cancels).isOne();
        expect(current, "1");
    }

    @Test
    void aSubjectThatEndsCancelsItsFeeds() {
        var handle = source.publisher().subscribe(current);
        current.finish();
        assertThat(source.cancels).isOne();
        assertThat(handle.isDisposed()).isTrue();
    }
}
