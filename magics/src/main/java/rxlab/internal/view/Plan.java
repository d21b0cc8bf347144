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
import rxlab.internal.trace.Branch.Role;
import rxlab.internal.trace.End;
import rxlab.internal.trace.Lane;
import rxlab.internal.trace.Moment;
import rxlab.internal.trace.Value;

/** Decides which rows have marbles and which a strip, how long labels may be, and so where everything goes. */
final class Plan {
    static final int MOST_MARBLES = 40;
    static final double MARBLE_HEIGHT = 24;

    private static final int MOST_MARBLES_IN_ALL = 400;
    private static final double GAP = 4;

    private static final double END_ROOM = 10;

    /** The share of the axis that time should have, as opposed to making room for marbles. */
    private static final double TIME_SHARE = 0.55;

    private static final List<Size> SIZES = List.of(
            new Size(240, 11, GAP, 1),
            new Size(160, 11, GAP, TIME_SHARE),
            new Size(110, 11, GAP, TIME_SHARE),
            new Size(80, 11, GAP, TIME_SHARE),
            new Size(58, 11, GAP, TIME_SHARE / 3),
            new Size(37, 11, GAP, TIME_SHARE / 3),
            new Size(37, 4, 1, TIME_SHARE / 3));
    private static final double NARROWEST_FOR_A_START = 80;
    private static final int SPACERS = 16;
    private static final long TOO_SHORT_TO_SCALE = 50 * Format.MILLISECOND;

    final Axis axis;

    private final List<Row> rows;
    private final Span span;
    private final Map<Integer, List<Marble>> marbles;
    private final Map<Integer, Double> ends = new HashMap<>();

    /** A value as it is drawn. */
    record Marble(Value value, String label, double width) {}

    /**
     * A size of marble.
     *
     * @param untilShare it is not worth going down to once time has this share of the axis
     */
    private record Size(double labelWidth, double padding, double gap, double untilShare) {
        List<Marble> marbles(List<Value> values) {
            List<String> labels =
                    MarbleLabels.of(values.stream().map(Value::text).toList(), labelWidth);
            return IntStream.range(0, values.size())
                    .mapToObj(i -> marble(values.get(i), labels.get(i)))
                    .toList();
        }

        private Marble marble(Value value, String label) {
            return new Marble(value, label, Math.max(Type.VALUE.width(label), 13) + padding);
        }
    }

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
        byCount.stream().filter(i -> !isShort(shown(rows, i))).forEach(strips::add);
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

    /** Whether a row with few enough values for marbles is a strip all the same. */
    boolean lacksRoom() {
        return IntStream.range(0, rows.size())
                .anyMatch(i -> rows.get(i) instanceof Row.Shown row && isShort(row) && !marbles.containsKey(i));
    }

    /** Where a row's line begins. Like its end, the start steps aside for a marble. */
    double start(int row) {
        Lane lane = shown(rows, row).lane();
        double x = axis.x(lane.start());
        // The attempt before may have its end mark a little late, and this one must not seem to overlap it.
        if (lane.role() == Role.ATTEMPT
                && row > 0
                && rows.get(row - 1) instanceof Row.Shown before
                && before.lane().role() == Role.ATTEMPT) {
            x = Math.max(x, Math.min(end(row - 1), end(row) - END_ROOM));
        }
        List<Marble> own = marbles.getOrDefault(row, List.of());
        return own.isEmpty()
                ? x
                : Math.min(x, axis.x(own.get(0).value().at()) - own.get(0).width() / 2 - 6);
    }

    /** Where a row's line stops: at its end mark, or at the present. */
    double end(int row) {
        return ends.getOrDefault(row, 0.0);
    }

    /** Tries ever smaller marbles, for as long as the ones before leave time too little of the axis. */
    private static Optional<Plan> shrink(List<Row> rows, Span span, Set<Integer> strips, double left, double right) {
        boolean timeMatters = span.to() - span.from() > TOO_SHORT_TO_SCALE;
        Plan best = null;
        for (Size size : SIZES) {
            if (best != null && !(timeMatters && best.gainsBy(size))) {
                break;
            }
            Map<Integer, List<Marble>> marbles = new HashMap<>();
            List<Axis.Item> items = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                if (rows.get(i) instanceof Row.Shown row && !strips.contains(i)) {
                    marbles.put(i, size.marbles(row.values()));
                }
            }
            marbles.forEach((row, own) -> own.forEach(
                    marble -> items.add(new Axis.Item(row, marble.value().at(), marble.width()))));
            if (!timeMatters) {
                items.addAll(spacers(rows, span, strips, right - left));
            }
            // A run that took next to no time has most of the width for its marbles, so they can stand further apart.
            boolean spread = !timeMatters && strips.isEmpty() && size.gap() == GAP;
            Optional<Axis> axis = Optional.empty();
            for (double gap = spread ? 7 * GAP : size.gap(); gap >= size.gap() && axis.isEmpty(); gap -= 2 * GAP) {
                double share = gap > GAP && span.to() > 0 ? TIME_SHARE / 2 : 0;
                var room = new Axis.Room(left, right, 12, gap, left - MARBLE_HEIGHT / 2);
                axis = Axis.fit(items, span, room, span.to() == 0 && !strips.isEmpty())
                        .filter(fitted -> fitted.linearShare() >= share);
            }
            best = axis.isPresent() ? new Plan(rows, span, axis.get(), marbles) : best;
        }
        return Optional.ofNullable(best);
    }

    /** Unseen items that hold the axis open for the longest strip of a brief run, whose values would else be one smudge. */
    private static List<Axis.Item> spacers(List<Row> rows, Span span, Set<Integer> strips, double width) {
        List<Axis.Item> items = new ArrayList<>();
        strips.stream()
                .max(Comparator.comparingLong(i -> shown(rows, i).lane().count()))
                .ifPresent(index -> {
                    List<Value> values = shown(rows, index).values();
                    if (span.to() == 0) {
                        items.add(new Axis.Item(
                                index, values.get(values.size() - 1).at(), 0));
                    } else if (shown(rows, index).complete()) {
                        IntStream.rangeClosed(0, SPACERS)
                                .mapToObj(i -> values.get(i * (values.size() - 1) / SPACERS))
                                .forEach(value -> items.add(new Axis.Item(index, value.at(), width / 2 / SPACERS)));
                    }
                });
        return items;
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

    private boolean gainsBy(Size smaller) {
        return axis.linearShare() < smaller.untilShare()
                || (smaller.labelWidth() >= NARROWEST_FOR_A_START && misdatesAStart());
    }

    /** Whether a marble is so wide that its lane, begun a while before, has to be drawn as beginning long before that. */
    private boolean misdatesAStart() {
        return marbles.entrySet().stream().anyMatch(own -> {
            Moment began = shown(rows, own.getKey()).lane().start();
            return !own.getValue().isEmpty()
                    && began.time() > span.from() + span.oneInstant()
                    && own.getValue().get(0).value().at().time() > began.time() + span.oneInstant()
                    && axis.x(began) - start(own.getKey()) > MARBLE_HEIGHT;
        });
    }

    private static boolean isShort(Row.Shown row) {
        return row.complete() && row.values().size() <= MOST_MARBLES;
    }

    private static Row.Shown shown(List<Row> rows, int index) {
        return (Row.Shown) rows.get(index);
    }
}
