package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.Manual.UNLIMITED;
import static rxlab.combine.behaviour.Probe.E;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rxlab.combine.AnyCancellable;
import rxlab.combine.Completion;
import rxlab.combine.Publishers;

class SubscribersTest extends Reports {
    private final Manual<Integer> source = new Manual<>();
    private final List<Object> log = new ArrayList<>();

    @Test
    void sinkAsksForEverythingAndHearsTheEnding() {
        var handle = source.publisher().sink(log::add, log::add);
        source.send(1);
        source.fail(E);
        handle.cancel();
        assertThat(source.requests).containsExactly(UNLIMITED);
        assertThat(source.cancels).isZero();
        assertThat(log).containsExactly(1, Completion.failure(E));
    }

    @Test
    void aFailureThatReachesAValueOnlySinkIsReportedWithTheMend() {
        Publishers.fail(E).sink(log::add);
        assertThat(reported()).hasCause(E).hasMessageContaining("replaceError or catchError");
    }

    @Test
    void aThrowingCallbackCancelsAndIsNotTakenForTheStreamsFailure() {
        source.publisher().sink(log::add, value -> {
            throw E;
        });
        source.send(1, 2);
        assertThat(reported()).isSameAs(E);
        assertThat(source.cancels).isOne();
        assertThat(log).isEmpty();
    }

    @Test
    void assignTakesASetterWithOrWithoutItsObject() {
        Publishers.of(1).assign(log::add);
        Publishers.of(2).assign(List::add, log);
        assertThat(log).containsExactly(1, 2);
    }

    @Test
    void aHandleCancelsOnce() {
        try (var handle = new AnyCancellable(() -> log.add("cancelled"))) {
            handle.cancel();
        }
        assertThat(log).containsExactly("cancelled");
    }

    @Test
    void storedHandlesAreCancelledTogether() {
        Set<AnyCancellable> handles = new HashSet<>();
        source.publisher().sink(log::add).store(handles);
        source.publisher().sink(log::add).store(handles);
        assertThat(source.cancels).isZero();
        AnyCancellable.cancelAll(handles);
        assertThat(source.cancels).isEqualTo(2);
        assertThat(handles).isEmpty();
    }

    @Test
    void valuesServesAForLoop() {
        assertThat(Publishers.of(1, 2, 3).values()).containsExactly(1, 2, 3);
    }
}
