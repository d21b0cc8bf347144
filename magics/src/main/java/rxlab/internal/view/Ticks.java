package rxlab.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Round times to mark on an axis. */
final class Ticks {
    private static final int SPACING = 84;
    private static final int FINER_SPACING = 115;
    private static final int MOST_TRIED = 1_000;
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
        TreeMap<Long, Tick> ticks = new TreeMap<>();
        add(ticks, axis, span.from(), span.to(), step, 0);
        // Where the axis is stretched, round times can lie far apart. Finer ones fill those gaps.
        for (long finer = roundUp(step / 6); finer < step; step = finer, finer = roundUp(step / 6)) {
            List<Long> marks = new ArrayList<>(ticks.keySet());
            marks.add(0, span.from());
            marks.add(span.to());
            for (int i = 1; i < marks.size(); i++) {
                long from = marks.get(i - 1);
                long to = marks.get(i);
                if (axis.x(to) - axis.x(from) > 2 * FINER_SPACING && (to - from) / finer <= MOST_TRIED) {
                    add(ticks, axis, from, to, finer, FINER_SPACING);
                }
            }
        }
        return List.copyOf(ticks.values());
    }

    private static void add(NavigableMap<Long, Tick> ticks, Axis axis, long from, long to, long step, double spacing) {
        for (long time = (from + step - 1) / step * step; time <= to; time += step) {
            Tick tick = new Tick(axis.x(time), Format.time(time, 9));
            if (hasRoom(tick, ticks.floorEntry(time), spacing)
                    && hasRoom(tick, ticks.ceilingEntry(time), spacing)
                    && !axis.hides(time)) {
                ticks.put(time, tick);
            }
        }
    }

    private static boolean hasRoom(Tick tick, Map.@Nullable Entry<Long, Tick> neighbour, double spacing) {
        if (neighbour == null) {
            return true;
        }
        double labels = (Type.SMALL.width(tick.label())
                                + Type.SMALL.width(neighbour.getValue().label()))
                        / 2
                + 14;
        return Math.abs(tick.x() - neighbour.getValue().x()) >= Math.max(labels, spacing);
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
