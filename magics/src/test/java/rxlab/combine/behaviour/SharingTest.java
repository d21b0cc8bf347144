package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.Manual.UNLIMITED;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import io.reactivex.rxjava3.core.Flowable;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import rxlab.combine.CurrentValueSubject;
import rxlab.combine.PassthroughSubject;
import rxlab.combine.Publishers;

class SharingTest extends Reports {
    private final Manual<Integer> source = new Manual<>();

    @Test
    void aSlowSubscriberOfShareLosesValuesAndHoldsUpNoOne() {
        var shared = source.publisher().share();
        Probe a = Probe.of(shared, 3);
        source.send(1, 2, 3, 4);
        Probe b = Probe.of(shared, 2);
        source.send(5, 6, 7);
        a.saw("1, 2, 3");
        b.saw("5, 6");
        assertThat(source.requests).containsExactly(UNLIMITED);
    }

    @Test
    void afterTheEndingANewcomerGetsOnlyThatAndNothingIsResubscribed() {
        var shared = source.publisher().share();
        Probe.of(shared);
        source.fail(E);
        expect(shared, "failure E");
        assertThat(source.subscriptions).isOne();
    }

    @Test
    void aSynchronousSourceIsAllSpentOnTheFirstSubscriber() {
        var shared = Publishers.of(1, 2).share();
        expect(shared, "1, 2, finished");
        expect(shared, "finished");
    }

    @Test
    void anEndlessSynchronousSourceCanBeCutShort() {
        var endless = Flowable.<Integer>generate(emitter -> emitter.onNext(7));
        expect(Publishers.from(endless).share().prefix(2), "7, 7, finished");
    }

    @Test
    void autoconnectConnectsForTheFirstDisconnectsAfterTheLastAndReconnects() {
        var shared = source.publisher().makeConnectable().autoconnect();
        Probe first = Probe.of(shared);
        assertThat(source.subscriptions).isOne();
        Probe second = Probe.of(shared);
        Probe third = Probe.of(shared);
        first.cancel();
        second.cancel();
        assertThat(source.subscriptions).isOne();
        assertThat(source.cancels).isZero();
        third.cancel();
        assertThat(source.cancels).isOne();
        Probe.of(shared);
        assertThat(source.subscriptions).isEqualTo(2);
    }

    @Test
    void connectingTwiceDuplicatesValues() {
        var subject = new PassthroughSubject<Integer>();
        var multicast = subject.multicast(PassthroughSubject::new);
        Probe probe = Probe.of(multicast, 10);
        subject.send(-1);
        multicast.connect();
        multicast.connect();
        subject.send(42);
        subject.finish();
        probe.saw("42, 42, finished");
    }

    @Test
    void oneSubjectIsMadeLazilyAndServesEveryConnection() {
        var made = new AtomicInteger();
        var multicast = source.publisher().multicast(() -> new CurrentValueSubject<>(made.incrementAndGet()));
        assertThat(made).hasValue(0);
        var connection = multicast.connect();
        source.send(5);
        connection.cancel();
        source.send(6);
        Probe probe = Probe.of(multicast);
        multicast.connect();
        source.send(7);
        probe.saw("5, 7");
        assertThat(made).hasValue(1);
    }

    @Test
    void aFactoryThatFailsFailsTheSubscriber() {
        expect(
                source.publisher().multicast(() -> null).autoconnect(),
                "failure multicast: createSubject returned null");
    }
}
