package rxlab.internal.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.Observable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import rxlab.combine.Publishers;
import rxlab.internal.Notebook;
import rxlab.internal.trace.Branch;
import rxlab.internal.trace.Flow;
import rxlab.internal.trace.Recording;
import rxlab.internal.trace.TraceReader;

/** A link reads "2>0": the input's value at index 2 became the output's at index 0. */
class LinksTest {
    @Test
    void aFilterLinksWhatItKeepsEvenAmongEqualValues() throws IOException {
        Recording run = run(() -> Flowable.just(1, 1, 2, 2, 1).distinctUntilChanged());
        assertThat(links(run)).containsExactly("0>0", "2>1", "4>2");
        assertThat(dropped(run)).containsExactly(1L, 3L);
    }

    @Test
    void debounceLinksTheLatestOfEqualValues() throws IOException {
        Recording run = run(() ->
                Flowable.interval(10, MILLISECONDS).take(3).map(n -> "click").debounce(50, MILLISECONDS));
        assertThat(links(run)).containsExactly("2>0");
        assertThat(dropped(run)).containsExactly(0L, 1L);
    }

    @Test
    void aValueThatIsStillHeldIsNotCalledDropped() throws IOException {
        Recording run = run(() -> Flowable.interval(400, MILLISECONDS).debounce(300, MILLISECONDS));
        assertThat(links(run)).containsExactly("0>0");
        assertThat(dropped(run)).isEmpty();
    }

    @Test
    void aValueThatWasOvertakenIsDroppedThoughNothingCameOut() throws IOException {
        assertThat(dropped(run(() -> Flowable.interval(300, MILLISECONDS).debounce(400, MILLISECONDS))))
                .containsExactly(0L, 1L);
    }

    @Test
    void aResultThatHappensToEqualAnInputIsNotLinked() throws IOException {
        assertThat(links(run(() -> Flowable.just(1, 2, 3, -3).reduce(Integer::sum))))
                .isEmpty();
    }

    @Test
    void equalValuesThatAnOperatorPicksAmongAreNotLinked() throws IOException {
        Recording run = run(() -> Flowable.just(7, 7, 7).takeLast(1));
        assertThat(links(run)).isEmpty();
        assertThat(dropped(run)).isEmpty();
    }

    @Test
    void aSeedHasNoInput() throws IOException {
        assertThat(links(run(() -> Flowable.just(1, 2).scan(1, Integer::sum)))).containsExactly("0>1", "1>2");
    }

    @Test
    void aSeedThatEqualsTheFirstInputIsStillNotLinkedToIt() throws IOException {
        Recording run = run(() -> Flowable.just(1, 0).scan(1, (a, b) -> a / b));
        assertThat(links(run)).doesNotContain("0>0");
    }

    @Test
    void aQueuedInnerStreamIsNamedAfterItsOwnValue() throws IOException {
        Recording run =
                run(() -> Observable.just("a", "b", "c").hide().flatMap(s -> Observable.timer(10, MILLISECONDS), 1));
        assertThat(innerTitles(run)).containsExactly("inner for a", "inner for b", "inner for c");
    }

    @Test
    void anInnerStreamAfterAnInlinedOneIsNotNamedByGuess() throws IOException {
        Recording run = run(() ->
                Flowable.just(1L, 2L, 3L).concatMap(n -> n == 1 ? Flowable.just(n) : Flowable.timer(n, MILLISECONDS)));
        assertThat(innerTitles(run)).containsExactly("inner 1", "inner 2");
    }

    @Test
    void aStreamThatMapMadeIsNamedAfterMapsInput() throws IOException {
        Recording run = run(() -> Publishers.of("a", "b").map(Publishers::just).switchToLatest());
        assertThat(innerTitles(run)).containsExactly("inner for a", "inner for b");
    }

    private static Recording run(Callable<?> pipeline) throws IOException {
        try (Notebook notebook = new Notebook()) {
            return TraceReader.read(
                    notebook.rx("--virtual --for 1s", pipeline).toJson().getBytes(UTF_8));
        }
    }

    private static List<String> links(Recording run) {
        return run.flow().links().stream()
                .filter(link -> link.to().lane() == run.output().id())
                .map(link -> link.from().index() + ">" + link.to().index())
                .toList();
    }

    private static List<Long> dropped(Recording run) {
        int input = run.feeding(run.output().id()).get(0).id();
        return run.flow().dropped().stream()
                .filter(point -> point.lane() == input)
                .map(Flow.Point::index)
                .sorted()
                .toList();
    }

    private static List<String> innerTitles(Recording run) {
        return run.lanes().stream()
                .filter(lane -> lane.role() == Branch.Role.INNER)
                .map(lane -> lane.branch().title())
                .toList();
    }
}
