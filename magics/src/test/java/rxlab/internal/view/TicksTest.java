package rxlab.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rxlab.internal.trace.Moment;

class TicksTest {
    @Test
    void noTickClaimsAMarbleThatCameLater() {
        Moment input = new Moment(350_000, 1, "cell");
        Moment output = new Moment(810_000, 2, "cell");
        Span span = new Span(0, 1_000_000, 1_000_000, Long.MAX_VALUE, Format.MILLISECOND);
        List<Axis.Item> items = List.of(new Axis.Item(0, input, 24), new Axis.Item(1, output, 24));
        Axis axis = Axis.fit(items, span, new Axis.Room(0, 600, 0, 4, 0), false).orElseThrow();

        assertThat(axis.x(output)).isEqualTo(axis.x(input));
        assertThat(Ticks.of(axis, span))
                .extracting(Ticks.Tick::label)
                .contains("200 µs", "1 ms")
                .doesNotContain("400 µs", "600 µs", "800 µs");
    }
}
