package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import io.reactivex.rxjava3.core.Flowable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rxlab.combine.AnyPublisher;
import rxlab.combine.CurrentValueSubject;
import rxlab.combine.PassthroughSubject;
import rxlab.combine.Publishers;

class DebuggingTest extends Reports {
    private final Manual<Integer> source = new Manual<>();
    private final List<String> log = new ArrayList<>();
    private final AnyPublisher<Integer> hooked = source.publisher()
            .handleEvents(
                    subscription -> log.add("subscription"),
                    value -> log.add("output " + value),
                    completion -> log.add(completion.toString()),
                    () -> log.add("cancel"),
                    n -> log.add("request " + n));

    @Test
    void printWritesCombinesLines() {
        Probe.of(source.publisher().print("P"));
        source.send(1);
        source.finish();
        assertThat(printed())
                .containsExactly(
                        "P: receive subscription: (S)",
                        "P: request unlimited",
                        "P: receive value: (1)",
                        "P: receive finished");
    }

    @Test
    void printMarksARequestMadeInsideAValueAndLogsEveryCancel() {
        Probe probe = Probe.of(source.publisher().print().filter(n -> n > 1), 2);
        source.send(1);
        source.fail(E);
        probe.cancel().cancel();
        assertThat(printed())
                .containsExactly(
                        "receive subscription: (S)",
                        "request max: (2)",
                        "receive value: (1)",
                        "request max: (1) (synchronous)",
                        "receive error: (java.lang.IllegalStateException: E)",
                        "receive cancel",
                        "receive cancel");
    }

    @Test
    void printNamesTheUpstreamSubscriptionAsCombineDoes() {
        Stream.of(
                        new PassthroughSubject<>(),
                        new CurrentValueSubject<>(1),
                        Publishers.just(1),
                        Publishers.future(promise -> {}),
                        Publishers.fail(E),
                        Publishers.of(1, 2).map(n -> n),
                        Publishers.of(1, 2).filter(n -> true),
                        Publishers.from(Flowable.range(1, 2)))
                .forEach(publisher -> Probe.of(publisher.print(), 0));
        assertThat(printed())
                .filteredOn(line -> line.startsWith("receive subscription"))
                .map(line -> line.replaceAll(".*\\((.*)\\)", "$1"))
                .containsExactly(
                        "PassthroughSubject",
                        "CurrentValueSubject",
                        "Just",
                        "Future",
                        "Empty",
                        "[1, 2]",
                        "Filter",
                        "FlowableRange");
    }

    @Test
    void printShowsAnArraysContents() {
        Probe.of(Publishers.just(new int[] {1, 2}).print());
        assertThat(printed()).contains("receive value: ([1, 2])");
    }

    @Test
    void hooksGoSilentAfterACancel() {
        Probe.of(hooked, 2).cancel().request(1).cancel();
        assertThat(log).containsExactly("subscription", "request 2", "cancel");
    }

    @Test
    void hooksRunBeforeForwardingAndGoSilentAfterTheEnding() {
        Probe probe = Probe.of(hooked.map(n -> log.add("downstream")), 1);
        source.send(1);
        source.finish();
        probe.cancel();
        assertThat(log).containsExactly("subscription", "request 1", "output 1", "downstream", "finished");
    }

    @Test
    void aHookAboveAThrowingOperatorSeesACancelAndNoCompletion() {
        Probe.of(hooked.tryMap(n -> MappingTest.unless(0, n)), 1);
        source.send(0);
        assertThat(log).endsWith("output 0", "cancel");
    }

    @Test
    void aThrowingHookFailsTheStreamOrIsReportedIfItCannot() {
        Consumer<Object> throwing = signal -> {
            throw E;
        };
        var one = Publishers.just(1);
        expect(one.handleEvents(on -> on.receiveSubscription(throwing)), "failure E");
        expect(one.handleEvents(on -> on.receiveOutput(throwing)), "failure E");
        expect(one.handleEvents(on -> on.receiveCompletion(throwing)), "1, failure E");
        expect(one.handleEvents(on -> on.receiveRequest(throwing::accept)), "1, finished");
        assertThat(reported()).isSameAs(E);
    }

    @Test
    void aBreakpointReportsTheValueAndTheSendersStackAndGoesOn() {
        Probe probe = Probe.of(source.publisher().breakpoint(n -> n == 2));
        source.send(1, 2, 3);
        probe.saw("1, 2, 3");
        assertThat(printed()).filteredOn(line -> line.startsWith("breakpoint")).hasSize(1);
        assertThat(printed().get(0)).startsWith("breakpoint: receive value: (2) on thread ");
        assertThat(printed().get(1)).contains("Manual.send");
        assertThat(printed()).last().asString().contains("breakpoint was placed at", "DebuggingTest.aBreakpoint");
    }

    @Test
    void aBreakpointCanStopAtTheSubscriptionAndTheEnding() {
        expect(Publishers.just(1).breakpoint(subscription -> true, n -> false, completion -> true), "1, finished");
        assertThat(printed())
                .filteredOn(line -> line.startsWith("breakpoint"))
                .map(line -> line.replaceAll(" on thread.*", ""))
                .containsExactly("breakpoint: receive subscription", "breakpoint: receive finished");
    }

    @Test
    void breakpointOnErrorReportsOnlyAFailure() {
        expect(Publishers.just(1).breakpointOnError(), "1, finished");
        assertThat(printed()).isEmpty();
        expect(Publishers.fail(E).breakpointOnError(), "failure E");
        assertThat(printed().get(0))
                .startsWith("breakpointOnError: receive error: (java.lang.IllegalStateException: E)");
    }
}
