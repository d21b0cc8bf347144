package rxlab.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.reactivex.rxjava3.core.Flowable;
import java.awt.image.BufferedImage;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rxlab.combine.Publishers;

class WidgetsTest {
    private final InputWidget<Integer> level = Widgets.slider("level", 0, 10, 3);

    @Test
    void anInputGivesItsValueAndThenEachChange() {
        var combine = level.publisher().toFlowable().test();
        var observable = level.toObservable().test();
        List.of(4, 4, 99, 10, -1).forEach(level::set);
        combine.assertValuesOnly(3, 4, 10, 0);
        observable.assertValuesOnly(3, 4, 10, 0);
    }

    @Test
    void aSubscriberWithNoDemandGetsOnlyTheNewestValue() {
        var slow = level.toFlowable().test(0);
        List.of(4, 5, 6).forEach(level::set);
        slow.assertEmpty().requestMore(5).assertValuesOnly(6);
    }

    @Test
    void aSubscriberThatSetsTheInputHasTheLastWordWithEveryone() {
        var name = Widgets.text("name");
        var before = name.toFlowable().test();
        name.publisher().map(String::strip).assign(name::set);
        var after = name.toFlowable().test();
        name.set(" a ");
        assertThat(name.get()).isEqualTo("a");
        before.assertValuesOnly("", " a ", "a");
        after.assertValuesOnly("", "a");
    }

    @Test
    void twoInputsCanBeBoundToEachOther() {
        var doubled = Widgets.slider("doubled", 0, 20);
        level.publisher().map(n -> n * 2).assign(doubled::set);
        doubled.publisher().map(n -> n / 2).assign(level::set);
        level.set(5);
        assertThat(doubled.get()).isEqualTo(10);
        doubled.set(16);
        assertThat(level.get()).isEqualTo(8);
    }

    @Test
    void setsFromManyThreadsLeaveSubscribersWithTheStoredValue() {
        var wide = Widgets.slider("wide", 0, 1_000);
        var seen = wide.toFlowable().test();
        for (int round = 0; round < 200; round++) {
            IntStream.range(0, 50).parallel().forEach(wide::set);
            assertThat(seen.values()).last().isEqualTo(wide.get());
        }
    }

    @Test
    void clicksAreNumberedWaitForDemandAndNeedAnEnabledButton() {
        var go = Widgets.button("Go");
        go.click();
        var clicks = go.toFlowable().test(0);
        go.click();
        Widgets.row(go).setEnabled(false);
        go.click();
        go.setEnabled(true);
        go.click();
        clicks.assertEmpty().requestMore(5).assertValuesOnly(2, 3);
    }

    @Test
    void settersAreTargetsForBothLibraries() {
        var label = Widgets.label();
        var bar = Widgets.progress("done", 10);
        var image = Widgets.image();
        level.publisher().assign(label::set);
        level.publisher().assign(bar::set);
        var unused = Flowable.just(99L).subscribe(bar::set);
        unused = Flowable.just(false).subscribe(label::setVisible);
        Publishers.just(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB)).assign(image::set);
        assertThat(label.get()).isEqualTo("3");
        assertThat(label.isVisible()).isFalse();
        assertThat(bar.get()).isEqualTo(10);
        assertThat(image.toString()).startsWith("[image of ");
    }

    @Test
    void aDropdownHoldsItsOptionsThemselves() {
        InputWidget<DayOfWeek> day = Widgets.dropdown("day", DayOfWeek.values());
        assertThat(day.get()).isEqualTo(DayOfWeek.MONDAY);
        assertThat(Widgets.dropdown("n", List.of(5, 6)).get()).isEqualTo(5);
    }

    @Test
    void aLabelCutsALongTextBetweenCharacters() {
        var label = Widgets.label("x" + "😀".repeat(60_000));
        assertThat(label.get()).hasSize(100_000).endsWith("😀…");
    }

    @Test
    void controlsReadAsTextWithoutPasswordsOrWhatIsHidden() {
        var password = Widgets.password("Password");
        password.set("secret");
        var hidden = Widgets.label("hidden");
        hidden.setVisible(false);
        var bar = Widgets.progress("Done");
        bar.set(0.35);
        assertThat(Widgets.column(
                        Widgets.row(Widgets.text("Name"), password, hidden),
                        Widgets.row(level, Widgets.toggle("Loud", true), Widgets.dropdown("Size", "S", "M")),
                        Widgets.row(Widgets.button("Go"), bar)))
                .hasToString("""
                        Name [________]   Password [••••]
                        level [3] from 0 to 10   [x] Loud   Size [S ▾]
                        [ Go ]   Done [###.......] 35%""");
    }

    static Stream<Arguments> mistakes() {
        var label = Widgets.label();
        return Stream.of(
                mistake("text: name is null", () -> Widgets.text(null)),
                mistake(
                        "the value for the text \"a\" is null",
                        () -> Widgets.text("a").set(null)),
                mistake("100,001 characters, and the limit is 100,000", () -> Widgets.text("a", "x".repeat(100_001))),
                mistake("min must be below max", () -> Widgets.slider("a", 5, 5)),
                mistake("both finite", () -> Widgets.slider("a", 0, Double.POSITIVE_INFINITY)),
                mistake("initial must be from 0 to 5, but is 6", () -> Widgets.slider("a", 0, 5, 6)),
                mistake("step must be at least 1", () -> Widgets.slider("a", 0, 5, 0, 0)),
                mistake("NaN", () -> Widgets.slider("a", 0.0, 1.0).set(Double.NaN)),
                mistake("NaN", () -> Widgets.progress("a").set(Double.NaN)),
                mistake("max must be above zero", () -> Widgets.progress("a", 0)),
                mistake("no options", () -> Widgets.dropdown("a", List.of())),
                mistake("the option x is there twice", () -> Widgets.dropdown("a", "x", "x")),
                mistake(
                        "z is not one of its options, [x, y]",
                        () -> Widgets.dropdown("a", "x", "y").set("z")),
                mistake("\"gren\" is not a colour", () -> label.setColor("gren")),
                mistake("is not a colour", () -> label.setColor("red; background: url(x)")),
                mistake("It starts with {\"error\"", () -> Widgets.image("{\"error\":1}".getBytes(UTF_8))),
                mistake("the limit is 20,000,000", () -> Widgets.image(new byte[20_000_001])),
                mistake("row: widget 2 is null", () -> Widgets.row(label, null)),
                mistake(
                        "1,002 controls, and the limit is 1,000",
                        () -> Widgets.column(Collections.nCopies(2, Widgets.row(Collections.nCopies(500, label))))));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamed(String message, ThrowingCallable call) {
        assertThatThrownBy(call).hasMessageContaining(message);
    }

    private static Arguments mistake(String message, ThrowingCallable call) {
        return arguments(message, call);
    }
}
