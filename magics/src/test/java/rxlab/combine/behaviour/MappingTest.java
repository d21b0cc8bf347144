package rxlab.combine.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rxlab.combine.behaviour.Probe.E;
import static rxlab.combine.behaviour.Probe.expect;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rxlab.combine.AnyPublisher;
import rxlab.combine.PassthroughSubject;
import rxlab.combine.Publishers;

class MappingTest extends Reports {
    private final Manual<Integer> source = new Manual<>();

    record Todo(int id, String title, Optional<String> note) {}

    static int unless(int forbidden, int n) throws IOException {
        if (n == forbidden) {
            throw new IOException("E");
        }
        return n;
    }

    private static Optional<String> roman(int n) throws IOException {
        return Stream.of("I", "II", "III", "IV", "V").skip(unless(0, n) - 1L).findFirst();
    }

    @Test
    void mapPicksOneTwoOrThreeProperties() {
        var words = Publishers.just("ab");
        expect(words.map(String::length), "2, finished");
        expect(words.map(String::length, String::isEmpty), "(2, false), finished");
        expect(words.map(String::length, String::isEmpty, String::strip), "(2, false, ab), finished");
    }

    @Test
    void tryMapCancelsUpstreamAndFailsWithTheThrownError() {
        Probe probe = Probe.of(source.publisher().tryMap(n -> 2 * unless(100, n)));
        source.send(2, 3, 100);
        probe.saw("4, 6, failure E");
        assertThat(source.cancels).isOne();
        expect(Publishers.of(5, 4, 3, 2, 1, 0).tryMap(n -> roman(n).orElseThrow()), "V, IV, III, II, I, failure E");
    }

    @Test
    void replaceNilSubstitutesEachEmptyOptional() {
        var subject = new PassthroughSubject<Optional<Integer>>();
        Probe probe = Probe.of(subject.replaceNil(42));
        Stream.of(1, 2, null, 4, 5, null).map(Optional::ofNullable).forEach(subject::send);
        subject.finish();
        probe.saw("1, 2, 42, 4, 5, 42, finished");
    }

    @Test
    void anOperatorThatNeedsAnotherKindOfValueSaysSo() {
        expect(
                Publishers.of(1).replaceNil(0),
                "failure replaceNil needs Optional values, but got a value of type Integer."
                        + " Swift's nil is Optional.empty().");
        expect(
                Publishers.of(1).switchToLatest(),
                "failure switchToLatest needs a stream of publishers, but got a value of type Integer."
                        + " Map each value to one first.");
        expect(
                Publishers.of(new Object(), new Object()).max(),
                "failure min and max need Comparable values, but got a value of type Object. Use minBy or maxBy.");
    }

    @Test
    void scanDoesNotEmitItsSeedOrChangeDemand() {
        expect(Publishers.of(2, 3, 4, 5).scan(0, (sum, n) -> sum + 2 * n), "4, 10, 18, 28, finished");
        expect(Publishers.<Integer>empty().scan(0, Integer::sum), "finished");
        Probe.of(source.publisher().scan(0, Integer::sum), 3);
        assertThat(source.requests).containsExactly(3L);
    }

    @Test
    void tryScanEmitsUpToTheThrow() {
        Probe probe = Probe.of(source.publisher().tryScan(0, (sum, n) -> 2 * unless(100, n)));
        source.send(2, 3, 100, 4);
        source.finish();
        probe.saw("4, 6, failure E");
        assertThat(source.cancels).isOne();
        expect(
                Publishers.of(1, 2, 3, 4, 5, 0, 6).tryScan(10, (last, n) -> (last + n) / unless(0, n)),
                "11, 6, 3, 1, 1, failure E");
    }

    @Test
    void filterAsksAgainForEachRejectedValue() {
        Probe probe = Probe.of(source.publisher().filter(n -> n > 1), 2);
        source.send(1, 2);
        probe.saw("2");
        assertThat(source.requests).containsExactly(2L, 1L);
        expect(Publishers.of(1, 2, 0, 3).tryFilter(n -> unless(0, n) > 1), "2, failure E");
    }

    @Test
    void compactMapDropsNil() {
        expect(
                Publishers.rangeClosed(0, 5).compactMap(n -> n % 4 == 0 ? Optional.empty() : Optional.of(n)),
                "1, 2, 3, 5, finished");
        Function<Integer, Optional<Integer>> stored = Optional::of;
        expect(Publishers.just(1).compactMap(stored), "1, finished");
        expect(Publishers.of(6, 5, 4, 3, 2, 1, 0).tryCompactMap(MappingTest::roman), "V, IV, III, II, I, failure E");
    }

    @Test
    void removeDuplicatesComparesWithTheLastValueReceived() {
        expect(Publishers.of(1, 1, 2, 1).removeDuplicates(), "1, 2, 1, finished");
        expect(Publishers.of(1, 2, 3, 5).removeDuplicatesBy((older, newer) -> newer - older == 1), "1, 5, finished");
        expect(Publishers.of(1, 1, 0).tryRemoveDuplicatesBy((a, b) -> a == unless(0, b)), "1, failure E");
    }

    @Test
    void replaceEmptyWaitsForDemandAndNeverOverrunsItsSubscriber() {
        Probe probe = Probe.of(source.publisher().replaceEmpty(22), 0);
        source.finish();
        probe.saw("").request(1).saw("22, finished");
        Probe.of(Publishers.of(1, 2).replaceEmpty(22), 1).saw("1");
    }

    @Test
    void encodeAndDecodeMakeARoundTrip() {
        var json = Publishers.just(new Todo(1, "é", Optional.empty())).encode();
        expect(json.map(bytes -> new String(bytes, UTF_8)), "{\"id\":1,\"title\":\"é\",\"note\":null}, finished");
        expect(json.decode(Todo.class), "Todo[id=1, title=é, note=Optional.empty], finished");
    }

    @Test
    void decodeIgnoresExtraKeysAByteOrderMarkAndAMissingOptional() {
        expect(
                Publishers.just("\uFEFF[{\"id\": 1, \"title\": \"a\", \"extra\": 2}]\r\n")
                        .decode(new TypeReference<List<Todo>>() {}),
                "[Todo[id=1, title=a, note=Optional.empty]], finished");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<html>",
                "null",
                "{\"id\": 1}",
                "{\"id\": 1.5, \"title\": \"a\"}",
                "{\"id\": 1, \"title\": \"a\"} x"
            })
    void badJsonCancelsUpstreamAndFails(String json) {
        var texts = new Manual<String>();
        var result = texts.publisher().decode(Todo.class).toFlowable().test();
        texts.send(json);
        result.assertFailure(IOException.class);
        assertThat(texts.cancels).isOne();
    }

    @Test
    void aGivenMapperDecides() {
        Publishers.just("{\"id\": 1, \"extra\": 2}")
                .decode(Todo.class, new ObjectMapper())
                .toFlowable()
                .test()
                .assertFailure(JacksonException.class);
        Publishers.just(new Object())
                .encode(new ObjectMapper())
                .toFlowable()
                .test()
                .assertFailure(JacksonException.class);
    }

    @Test
    void aPlainFunctionThatThrowsFailsTheStreamToo() {
        expect(
                Publishers.of(1).map(n -> {
                    throw E;
                }),
                "failure E");
    }

    @Test
    void inheritedOperatorsServeAsMethodReferencesOutsideThePackage() {
        expect(
                Publishers.just(Publishers.of(1, 2)).flatMap(AnyPublisher::last).flatMap(n -> Publishers.just(n)),
                "2, finished");
        Function<Integer, AnyPublisher<Integer>> append = Publishers.of(1)::append;
        expect(append.apply(2), "1, 2, finished");
    }
}
