package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import rxlab.combine.AnyPublisher;
import rxlab.combine.Publishers;

class RecoveringTest extends Reports {
    private final Manual<Integer> source = new Manual<>();
    private final AnyPublisher<Integer> failing = Publishers.just(1).append(Publishers.<Integer>fail(E));

    @Test
    void mapErrorConvertsTheError() {
        expect(failing.mapError(error -> new IOException("was " + error.getMessage())), "1, failure was E");
    }

    @Test
    void catchSwitchesOnceAndTheFallbackInheritsUnmetDemand() {
        Probe probe = Probe.of(failing.catchError(error -> source), 5);
        assertThat(source.requests).containsExactly(4L);
        source.fail(new IOException("again"));
        probe.saw("1, failure again");
    }

    @Test
    void aThrowingHandlerFailsWithTheNewErrorAlone() {
        expect(
                failing.tryCatch(error -> {
                    throw new IOException("new");
                }),
                "1, failure new");
    }

    @Test
    void replaceErrorWaitsForDemandThenFinishes() {
        Probe.of(failing.replaceError(9), 1).saw("1").request(1).saw("1, 9, finished");
    }

    @Test
    void retryMakesOneMoreAttemptThanItsCountAndCarriesDemandOver() {
        Probe probe = Probe.of(source.publisher().retry(3), 5);
        for (int attempt = 1; attempt <= 4; attempt++) {
            source.send(attempt);
            source.fail(new IOException("E" + attempt));
        }
        probe.saw("1, 2, 3, 4, failure E4");
        assertThat(source.requests).containsExactly(5L, 4L, 3L, 2L);
    }

    @Test
    void aNegativeCountRetriesForEver() {
        var attempts = new AtomicInteger();
        var flaky = Publishers.<Integer>deferred(
                () -> attempts.incrementAndGet() <= 10_000 ? Publishers.fail(E) : Publishers.just(0));
        Probe.of(flaky.retry(-1), 1).saw("0, finished");
        assertThat(attempts).hasValue(10_001);
    }

    @Test
    void assertNoFailureReportsTheErrorAndItsStackOnceAndFails() {
        var asserted = Publishers.fail(new IOException("disk")).assertNoFailure("saving");
        asserted.sink(value -> {});
        assertThat(printed().get(0))
                .startsWith("assertNoFailure: Fatal error: saving: java.io.IOException: disk on thread ");
        assertThat(printed().get(1)).startsWith("\tat ").contains("RecoveringTest.assertNoFailureReports");
        asserted.toFlowable().test().assertFailure(AssertionError.class);
    }
}
