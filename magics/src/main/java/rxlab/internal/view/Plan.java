package rxlab.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import rxlab.internal.trace.End;
import rxlab.internal.trace.Moment;
import rxlab.internal.trace.Value;

/** Decides which rows have marbles and which a strip, how long labels may be, and so where everything goes. */
final class Plan {
    static final int MOST_MARBLES = 40;
    static final double MARBLE_HEIGHT = 24;

    private static final int MOST_MARBLES_IN_ALL = 400;
    private static final double GAP = 4;

    private static final double END_ROOM = 10;

    /** Labels shrink until time has this share of the axis; the shortest are used as long as they fit at all. */
    private static final double TIME_SHARE = 0.55;

    private static final int[] LABEL_WIDTHS = {240, 160, 110, 80, 58, 44, 30};
    private static final long TOO_SHORT_TO_SCALE = 50 * Format.MILLISECOND;

    final Axis axis;

    private final List<Row> rows;
    private final Span span;
    private final Map<Integer, List<Marble>> marbles;
    private final Map<Integer, Double> ends = new HashMap<>();

    /** A value as it is drawn. */
    record Marble(Value value, String label, double width) {}

    private Plan(List<Row> rows, Span span, Axis axis, Map<Integer, List<Marble>> marbles) {
        this.rows = rows;
        this.span = span;
        this.axis = axis;
        this.marbles = marbles;
        placeEnds();
    }

    static Plan of(List<Row> rows, Span span, double left, double right) {
        List<Integer> byCount = new ArrayList<>(IntStream.range(0, rows.size())
                .filter(i -> rows.get(i) instanceof Row.Shown)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -shown(rows, i).values().size()))
                .toList());
        Set<Integer> strips = new HashSet<>();
        byCount.stream()
                .filter(i ->
                        !shown(rows, i).complete() || shown(rows, i).values().size() > MOST_MARBLES)
                .forEach(strips::add);
        byCount.removeAll(strips);
        while (true) {
            int total = byCount.stream()
                    .mapToInt(i -> shown(rows, i).values().size())
                    .sum();
            Optional<Plan> plan =
                    total > MOST_MARBLES_IN_ALL ? Optional.empty() : shrink(rows, span, strips, left, right);
            if (plan.isPresent()) {
                return plan.get();
            }
            // Rows of equal length turn together, so that one chain is not half marbles and half strips.
            int most = shown(rows, byCount.get(0)).values().size();
            byCount.stream().filter(i -> shown(rows, i).values().size() == most).forEach(strips::add);
            byCount.removeAll(strips);
        }
    }

    /** Empty for a strip. */
    Optional<List<Marble>> marbles(int row) {
        return Optional.ofNullable(marbles.get(row));
    }

    /** Where a row's line begins. Like its end, the start steps aside for a marble. */
    double start(int row) {
        double x = axis.x(shown(rows, row).lane().start());
        List<Marble> own = marbles.getOrDefault(row, List.of());
        return own.isEmpty()
                ? x
                : Math.min(x, axis.x(own.get(0).value().at()) - own.get(0).width() / 2 - 6);
    }

    /** Where a row's line stops: at its end mark, or at the present. */
    double end(int row) {
        return ends.getOrDefault(row, 0.0);
    }

    private static Optional<Plan> shrink(List<Row> rows, Span span, Set<Integer> strips, double left, double right) {
        Plan best = null;
        for (int labelWidth : LABEL_WIDTHS) {
            Map<Integer, List<Marble>> marbles = new HashMap<>();
            List<Axis.Item> items = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                if (rows.get(i) instanceof Row.Shown row) {
                    collect(i, row, span, strips.contains(i) ? -1 : labelWidth, marbles, items);
                }
            }
            boolean byOrder = span.to() == 0 && !strips.isEmpty();
            Optional<Axis> axis = Optional.empty();
            boolean timeMatters = span.to() - span.from() > TOO_SHORT_TO_SCALE || !strips.isEmpty();
            // A run that took next to no time has most of the width for its marbles, so they can stand further apart.
            for (double gap = timeMatters ? GAP : 7 * GAP; gap >= GAP && axis.isEmpty(); gap -= 2 * GAP) {
                double share = gap > GAP && span.to() > 0 ? TIME_SHARE / 2 : 0;
                axis = Axis.fit(items, span, new Axis.Room(left, right, 12, gap, left - MARBLE_HEIGHT / 2), byOrder)
                        .filter(fitted -> fitted.linearShare() >= share);
            }
            if (axis.isPresent()) {
                Plan plan = new Plan(rows, span, axis.get(), marbles);
                if (!timeMatters || axis.get().linearShare() >= TIME_SHARE) {
                    return Optional.of(plan);
                }
                best = best == null || labelWidth >= 80 ? plan : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private static void collect(
            int index,
            Row.Shown row,
            Span span,
            int labelWidth,
            Map<Integer, List<Marble>> marbles,
            List<Axis.Item> items) {

        if (labelWidth < 0) {
            if (span.to() == 0 && !row.values().isEmpty()) {
                items.add(new Axis.Item(
                        index, row.values().get(row.values().size() - 1).at(), 0));
            }
            return;
        }
        List<Marble> own = new ArrayList<>();
        for (Value value : row.values()) {
            String label = Type.VALUE.squeeze(value.text(), labelWidth);
            double width = Math.max(MARBLE_HEIGHT, Type.VALUE.width(label) + 11);
            own.add(new Marble(value, label, width));
            items.add(new Axis.Item(index, value.at(), width));
        }
        marbles.put(index, own);
    }

    /** An end mark steps aside for the last marble without bending the axis, and marks of one instant line up. */
    private void placeEnds() {
        Map<Integer, Moment> moments = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i) instanceof Row.Shown row) {
                End end = row.lane().end();
                Moment at = end == null ? new Moment(span.now(), Long.MAX_VALUE, "") : end.at();
                double x = Math.max(axis.x(at), axis.x(row.lane().start()) + END_ROOM);
                List<Marble> own = marbles.getOrDefault(i, List.of());
                if (!own.isEmpty()) {
                    Marble last = own.get(own.size() - 1);
                    x = Math.max(x, axis.x(last.value().at()) + last.width() / 2 + END_ROOM);
                } else if (!row.values().isEmpty()) {
                    x = Math.max(
                            x, axis.x(row.values().get(row.values().size() - 1).at()) + END_ROOM);
                }
                ends.put(i, x);
                moments.put(i, at);
            }
        }
        Map<Integer, Double> own = new HashMap<>(ends);
        moments.forEach((row, at) -> moments.forEach((other, otherAt) -> {
            double step = own.getOrDefault(other, 0.0) - own.getOrDefault(row, 0.0);
            boolean together = rows.get(row).depth() == rows.get(other).depth()
                    && Math.abs(at.time() - otherAt.time()) <= span.oneInstant()
                    && Math.abs(axis.x(at) - axis.x(otherAt)) < END_ROOM;
            if (together && step > 0) {
                ends.merge(row, own.getOrDefault(other, 0.0), Math::max);
            }
        }));
    }

    private static Row.Shown shown(List<Row> rows, int index) {
        return (Row.Shown) rows.get(index);
    }
}
