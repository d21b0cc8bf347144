package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.BufferingStrategy.DROP_NEWEST;
import static rxlab.combine.BufferingStrategy.DROP_OLDEST;
import static rxlab.combine.BufferingStrategy.customError;
import static rxlab.combine.PrefetchStrategy.BY_REQUEST;
import static rxlab.combine.PrefetchStrategy.KEEP_FULL;
import static rxlab.combine.behaviour.Manual.UNLIMITED;
import static rxlab.combine.behaviour.Probe.E;

import org.junit.jupiter.api.Test;
import rxlab.combine.BufferingStrategy;
import rxlab.combine.Publishers;

class BufferTest extends Reports {
    private final Manual<Integer> source = new Manual<>();

    private Probe bufferOfThree(BufferingStrategy whenFull, Integer... values) {
        Probe probe = Probe.of(source.publisher().buffer(3, BY_REQUEST, whenFull), 0);
        source.send(values);
        return probe;
    }

    @Test
    void dropNewestRejectsTheArrival() {
        bufferOfThree(DROP_NEWEST, 1, 2, 3, 4, 5).request(3).saw("1, 2, 3");
        assertThat(source.requests).containsExactly(UNLIMITED);
    }

    @Test
    void dropOldestMakesRoom() {
        bufferOfThree(DROP_OLDEST, 1, 2, 3, 4, 5).request(3).saw("3, 4, 5");
    }

    @Test
    void aCustomErrorCancelsAtOnceButWaitsForTheNextRequest() {
        Probe probe = bufferOfThree(customError(() -> E), 1, 2, 3, 4);
        assertThat(source.cancels).isOne();
        probe.saw("").request(3).saw("1, 2, 3, failure E");
    }

    @Test
    void whatThatRequestLeavesIsLost() {
        bufferOfThree(customError(() -> E), 1, 2, 3, 4).request(1).saw("1, failure E");
    }

    @Test
    void keepFullAsksForItsSizeAndThenForWhatItDelivers() {
        Probe probe = Probe.of(source.publisher().buffer(5, KEEP_FULL, DROP_OLDEST), 0);
        source.send(1, 2, 3, 4, 5);
        probe.request(3).request(1).saw("1, 2, 3, 4");
        assertThat(source.requests).containsExactly(5L, 3L, 1L);
    }

    @Test
    void aSourceThatRespectsDemandNeverOverflowsKeepFull() {
        Probe.expect(
                Publishers.rangeClosed(1, 1000)
                        .buffer(2, KEEP_FULL, customError(() -> E))
                        .count(),
                "1000, finished");
    }

    @Test
    void theFinishNeedsAnEmptyBufferAndSpareDemand() {
        Probe empty = bufferOfThree(DROP_OLDEST);
        source.finish();
        empty.saw("").request(1).saw("finished");
        Probe holding = bufferOfThree(DROP_OLDEST, 1);
        source.finish();
        holding.request(1).saw("1").request(1).saw("1, finished");
    }

    @Test
    void upstreamsFailureIsImmediateAndDiscardsTheBuffer() {
        Probe probe = bufferOfThree(DROP_OLDEST, 1, 2);
        source.fail(E);
        probe.saw("failure E").request(2).saw("failure E");
    }
}
