package rxlab.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rxlab.internal.trace.Moment;

/**
 * Maps time to x, for all lanes alike. It is linear except where marbles would overlap: there it is stretched just enough
 * to set them side by side, in the order in which they happened. So a value is never left of its cause, and one that went
 * through several operators at once stays in one column.
 */
final class Axis {
    /** A marble may be pushed this many pixels without the axis being marked as stretched. */
    private static final double UNNOTICED = 3;

    private final List<Column> columns;
    private final Span span;
    private final Room room;
    private final boolean byOrder;
    private final double[] xs;
    private final List<Stretch> stretches = new ArrayList<>();
    private double scale;
    private double end;
    private double linear;

    /** Something that takes up room in a row. */
    record Item(int row, Moment at, double width) {}

    /**
     * Where the axis may lie.
     *
     * @param overhang how far a marble may reach past the right
     * @param gap the least space between two items of a row
     * @param leftmost where the first item of a row may begin
     */
    record Room(double left, double right, double overhang, double gap, double leftmost) {}

    /** A part of the axis that is not to scale: stretched, or else a long pause cut short. */
    record Stretch(double left, double right, boolean pause) {}

    private record Column(Moment at, List<Item> items) {
        Moment last() {
            return items.get(items.size() - 1).at();
        }
    }

    private Axis(List<Column> columns, Span span, Room room, boolean byOrder) {
        this.columns = columns;
        this.span = span;
        this.room = room;
        this.byOrder = byOrder;
        this.xs = new double[columns.size()];
    }

    /**
     * Empty if the items do not fit at any scale.
     *
     * @param byOrder for a run that took no time: spread it out by the order of its signals, the last item being the end
     */
    static Optional<Axis> fit(List<Item> items, Span span, Room room, boolean byOrder) {
        Axis axis = new Axis(columns(items, span), span, room, byOrder);
        if (!axis.place(0)) {
            return Optional.empty();
        }
        double low = 0;
        double high = (room.right() - room.left()) / Math.max(1, axis.length());
        for (int i = 0; i < 20 && !axis.place(high); i++) {
            double middle = (low + high) / 2;
            if (axis.place(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        if (!axis.place(high)) {
            axis.place(low);
        }
        return Optional.of(axis);
    }

    /** The share of the room that is given to time, rather than to making space. */
    double linearShare() {
        return linear / (room.right() - room.left());
    }

    List<Stretch> stretches() {
        return byOrder ? List.of(new Stretch(room.left(), end, false)) : stretches;
    }

    long timeFor(double width) {
        return scale == 0 || byOrder ? Long.MAX_VALUE : (long) (width / scale);
    }

    /** Whether the time passed while one column's value went from row to row, so that no one place stands for it. */
    boolean hides(long time) {
        return columns.stream()
                .anyMatch(column ->
                        column.at().time() < time && time < column.last().time());
    }

    /** Where an instant begins. */
    double x(long time) {
        return time <= span.from() ? room.left() : x(new Moment(time, -1, ""));
    }

    double x(Moment at) {
        int low = 0;
        int high = columns.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (columns.get(middle).at().compareTo(at) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Column before = low == 0 ? null : columns.get(low - 1);
        if (before != null && at.compareTo(before.last()) <= 0) {
            return xs[low - 1];
        }
        long from = before == null ? origin() : position(before.last());
        long to = low == columns.size() ? last() : position(columns.get(low).at());
        double left = before == null ? room.left() : xs[low - 1];
        double right = low == columns.size() ? end : xs[low];
        return to <= from
                ? left
                : left + (right - left) * Math.max(0, Math.min(1, (double) (position(at) - from) / (to - from)));
    }

    /** Joins items that happened at once, each further downstream than the last. */
    private static List<Column> columns(List<Item> items, Span span) {
        List<Column> columns = new ArrayList<>();
        Item previous = null;
        for (Item item : items.stream().sorted(Comparator.comparing(Item::at)).toList()) {
            Column column = columns.isEmpty() ? null : columns.get(columns.size() - 1);
            boolean joins = column != null
                    && previous != null
                    && item.row() > previous.row()
                    && item.at().time() - column.at().time() <= span.oneInstant()
                    && (item.at().time() == column.at().time()
                            || item.at().thread().equals(previous.at().thread()));
            if (column == null || !joins) {
                column = new Column(item.at(), new ArrayList<>());
                columns.add(column);
            }
            column.items().add(item);
            previous = item;
        }
        return columns;
    }

    /** Lays the columns out at a scale, and says whether they fit. */
    private boolean place(double pixelsPerUnit) {
        scale = pixelsPerUnit;
        stretches.clear();
        linear = 0;
        Map<Integer, Double> edges = new HashMap<>();
        double x = room.left();
        double farthest = x;
        long position = origin();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double due = advance(x, position(column.at()) - position);
            double needed = due;
            double since = x;
            for (Item item : column.items()) {
                double clear =
                        edges.getOrDefault(item.row(), room.leftmost() - room.gap()) + room.gap() + item.width() / 2;
                needed = Math.max(needed, clear);
            }
            if (needed - due > UNNOTICED) {
                stretch(since, needed, false);
            }
            x = needed;
            xs[i] = x;
            position = position(column.at());
            for (Item item : column.items()) {
                edges.put(item.row(), x + item.width() / 2);
                farthest = Math.max(farthest, x + item.width() / 2);
            }
        }
        end = advance(x, last() - position);
        return end <= room.right() + 0.01 && farthest <= room.right() + room.overhang();
    }

    private double advance(double x, long units) {
        double width = scale * Math.max(0, Math.min(units, span.longestPause()));
        linear += width;
        if (units > span.longestPause() + span.longestPause() / 4 && span.longestPause() != Long.MAX_VALUE) {
            stretch(x, x + width, true);
        }
        return x + width;
    }

    private void stretch(double left, double right, boolean pause) {
        Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
        if (last != null && !pause && !last.pause() && left - last.right() < 3 * room.gap()) {
            stretches.set(stretches.size() - 1, new Stretch(last.left(), right, false));
        } else {
            stretches.add(new Stretch(left, right, pause));
        }
    }

    private long length() {
        long length = 0;
        long position = origin();
        for (Column column : columns) {
            length += Math.max(0, Math.min(position(column.at()) - position, span.longestPause()));
            position = position(column.at());
        }
        return length + Math.max(0, Math.min(last() - position, span.longestPause()));
    }

    private long position(Moment at) {
        return byOrder ? at.order() : at.time();
    }

    private long origin() {
        return byOrder ? 0 : span.from();
    }

    private long last() {
        return byOrder && !columns.isEmpty()
                ? position(columns.get(columns.size() - 1).at())
                : span.to();
    }
}
