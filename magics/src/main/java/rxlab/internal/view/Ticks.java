package rxlab.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Round times to mark on an axis. */
final class Ticks {
    private static final int SPACING = 84;
    private static final int MOST_TRIED = 4_000;
    private static final long[] SECONDS_UP = {
        10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200
    };

    /** A label, and where its middle goes. */
    record Tick(double x, String label) {}

    private Ticks() {}

    /** The ticks whose labels have room. */
    static List<Tick> of(Axis axis, Span span) {
        long length = span.to() - span.from();
        long step = roundUp(Math.max(length / MOST_TRIED, Math.min(length / 5, axis.timeFor(SPACING))));
        List<Tick> ticks = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (long time = (span.from() + step - 1) / step * step; time <= span.to(); time += step) {
            String label = Format.time(time, 9);
            double x = axis.x(time);
            double half = Type.SMALL.width(label) / 2;
            if (x - half >= free) {
                ticks.add(new Tick(x, label));
                free = x + half + 14;
            }
        }
        return ticks;
    }

    /** The least round time that is no less. */
    static long roundUp(long nanos) {
        if (nanos > 5 * Format.SECOND && nanos <= Format.DAY) {
            for (long seconds : SECONDS_UP) {
                if (TimeUnit.SECONDS.toNanos(seconds) >= nanos) {
                    return TimeUnit.SECONDS.toNanos(seconds);
                }
            }
        }
        for (long power = nanos > 5 * Format.SECOND ? Format.DAY : 1; ; power *= 10) {
            for (long step : new long[] {
                power, 2 * power, power % 100 == 0 && power < Format.SECOND ? power / 2 * 5 : 0, 5 * power
            }) {
                if (step >= nanos && step > 0) {
                    return step;
                }
            }
        }
    }
}
