package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rxlab.combine.behaviour.Manual.UNLIMITED;
import static rxlab.combine.behaviour.MappingTest.unless;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rxlab.combine.AnyPublisher;
import rxlab.combine.Publishers;

class ReducingTest extends Reports {
    private final Manual<Integer> source = new Manual<>();

    interface Reducer extends Function<AnyPublisher<Integer>, AnyPublisher<?>> {}

    /** Each reducer, its result for 2, 3, 1, and what comes before the finish of an empty stream. */
    static List<Arguments> reducers() {
        return List.of(
                row("collect", AnyPublisher::collect, "[2, 3, 1]", "[], "),
                row("reduce", in -> in.reduce(1, (a, b) -> a * b), "6", "1, "),
                row("tryReduce", in -> in.tryReduce(0, Integer::sum), "6", "0, "),
                row("count", AnyPublisher::count, "3", "0, "),
                row("min", AnyPublisher::min, "1", ""),
                row("max", AnyPublisher::max, "3", ""),
                row("minBy", in -> in.minBy((a, b) -> a > b), "3", ""),
                row("maxBy", in -> in.maxBy((a, b) -> a > b), "1", ""),
                row("tryMinBy", in -> in.tryMinBy((a, b) -> a < b), "1", ""),
                row("tryMaxBy", in -> in.tryMaxBy((a, b) -> a < b), "3", ""),
                row("contains", in -> in.contains(3), "true", "false, "),
                row("containsWhere", in -> in.containsWhere(n -> n > 3), "false", "false, "),
                row("tryContainsWhere", in -> in.tryContainsWhere(n -> n > 2), "true", "false, "),
                row("allSatisfy", in -> in.allSatisfy(n -> n > 0), "true", "true, "),
                row("tryAllSatisfy", in -> in.tryAllSatisfy(n -> n > 1), "false", "true, "),
                row("first", AnyPublisher::first, "2", ""),
                row("firstWhere", in -> in.firstWhere(n -> n % 2 == 1), "3", ""),
                row("tryFirstWhere", in -> in.tryFirstWhere(n -> n < 2), "1", ""),
                row("last", AnyPublisher::last, "1", ""),
                row("lastWhere", in -> in.lastWhere(n -> n > 1), "3", ""),
                row("tryLastWhere", in -> in.tryLastWhere(n -> n % 2 == 0), "2", ""));
    }

    private static Arguments row(String name, Reducer reducer, String result, String ofEmpty) {
        return arguments(named(name, reducer), result, ofEmpty);
    }

    @ParameterizedTest
    @MethodSource("reducers")
    void asksForEverythingAndHoldsItsResultUntilAsked(Reducer reducer, String result) {
        Probe probe = Probe.of(reducer.apply(source.publisher()), 0);
        source.send(2, 3, 1);
        source.finish();
        assertThat(source.requests).containsExactly(UNLIMITED);
        probe.saw("").request(1).saw(result + ", finished");
    }

    @ParameterizedTest
    @MethodSource("reducers")
    void evenAnEmptyFinishWaitsForDemand(Reducer reducer, String result, String ofEmpty) {
        Probe.of(reducer.apply(Publishers.empty()), 0).saw("").request(1).saw(ofEmpty + "finished");
        Probe.of(reducer.apply(Publishers.empty()), 1).saw(ofEmpty + "finished");
    }

    @ParameterizedTest
    @MethodSource("reducers")
    void aFailureNeedsNoDemand(Reducer reducer) {
        Probe.of(reducer.apply(Publishers.fail(E)), 0).saw("failure E");
    }

    static List<Reducer> throwingOnZero() {
        return List.of(
                in -> in.tryReduce(0, (sum, n) -> unless(0, n)),
                in -> in.tryMinBy((a, b) -> unless(0, a) < b),
                in -> in.tryMaxBy((a, b) -> a < unless(0, b)),
                in -> in.tryContainsWhere(n -> unless(0, n) < 0),
                in -> in.tryAllSatisfy(n -> unless(0, n) > 0),
                in -> in.tryFirstWhere(n -> unless(0, n) < 0),
                in -> in.tryLastWhere(n -> unless(0, n) > 0));
    }

    @ParameterizedTest
    @MethodSource("throwingOnZero")
    void aThrowCancelsUpstreamAndFailsWithNoDemandAndNoPartialResult(Reducer reducer) {
        Probe probe = Probe.of(reducer.apply(source.publisher()), 0);
        source.send(1, 0);
        assertThat(source.cancels).isOne();
        probe.saw("failure E").request(1).saw("failure E");
    }

    @Test
    void firstCancelsUpstreamEvenWithoutDemand() {
        Probe probe = Probe.of(source.publisher().first(), 0);
        source.send(1);
        assertThat(source.cancels).isOne();
        source.fail(E);
        probe.saw("").request(UNLIMITED).saw("1, finished");
    }

    @Test
    void tiesKeepTheEarliest() {
        var words = Publishers.of("a", "b", "cc", "dd");
        expect(words.minBy((x, y) -> x.length() < y.length()), "a, finished");
        expect(words.maxBy((x, y) -> x.length() < y.length()), "cc, finished");
    }

    @Test
    void theWorkedExamplesGiveTheirResults() {
        expect(Publishers.rangeClosed(0, 10).reduce(0, Integer::sum), "55, finished");
        expect(
                Publishers.of(5, 4, 3, 2, 1, 0)
                        .tryReduce(5.0, (result, n) -> result / unless(0, n))
                        .catchError(error -> Publishers.just(Double.NaN)),
                "NaN, finished");
        expect(Publishers.of(3, 2, 10, 5, 0, 9).tryContainsWhere(n -> unless(1, n % 2) == 0 && n < 10), "failure E");
        expect(Publishers.of(-1, 10, 5, 0).tryAllSatisfy(n -> unless(0, n) >= -1 && n <= 100), "failure E");
        expect(Publishers.rangeClosed(-1, 50).tryFirstWhere(n -> unless(99, Math.min(n, 99)) < 99), "-1, finished");
        expect(Publishers.rangeClosed(100, 200).tryFirstWhere(n -> unless(99, Math.min(n, 99)) < 99), "failure E");
    }

    @Test
    void collectByCountMultipliesDemandAndFlushesTheRemainderOnlyAtAFinish() {
        Probe probe = Probe.of(source.publisher().collect(3), 2);
        source.send(1, 2, 3, 4);
        source.fail(E);
        assertThat(source.requests).containsExactly(6L);
        probe.saw("[1, 2, 3], failure E");
        expect(Publishers.of(1, 2, 3).collect(2), "[1, 2], [3], finished");
    }

    @Test
    void ignoreOutputPassesOnlyTheEnding() {
        Probe.of(Publishers.of(1, 2).ignoreOutput(), 0).saw("finished");
    }
}
