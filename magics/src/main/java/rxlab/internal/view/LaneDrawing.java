package rxlab.internal.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rxlab.Ending;
import rxlab.internal.trace.Branch.Role;
import rxlab.internal.trace.Demand;
import rxlab.internal.trace.End;
import rxlab.internal.trace.Flow;
import rxlab.internal.trace.Lane;
import rxlab.internal.trace.Recording;
import rxlab.internal.view.Legend.Sign;
import rxlab.internal.view.Shape.Anchor;

/** Lays out one lane: its name, line, values, requests and end. */
final class LaneDrawing {
    private static final double INDENT = 14;
    private static final double HALF = Plan.MARBLE_HEIGHT / 2;
    private static final double BELOW = 22;
    private static final double SHORTEST_CAPTION = 110;
    private static final double LONGEST_CAPTION = 280;
    private static final int MOST_REQUEST_MARKS = 60;

    private final Sheet sheet;
    private final int index;
    private final Row.Shown row;
    private final Lane lane;
    private final @Nullable Strip strip;
    private final List<String> emitting;
    private final Map<Long, Shape.Point> anchors = new HashMap<>();
    private final List<double[]> takenBelow = new ArrayList<>();
    private double y;

    /**
     * What all the lanes of a diagram share.
     *
     * @param labelsEnd and countsStart bound the part in which lanes are drawn
     */
    record Sheet(
            Recording run,
            Span span,
            Plan plan,
            Threads threads,
            Legend legend,
            double labelsEnd,
            double countsStart) {}

    LaneDrawing(Sheet sheet, int index, Row.Shown row) {
        this.sheet = sheet;
        this.index = index;
        this.row = row;
        this.lane = row.lane();
        this.strip = sheet.plan().marbles(index).isPresent() ? null : new Strip(row, sheet.plan().axis, sheet.span());
        this.emitting = Threads.emitting(row);
    }

    static double indent(Row row) {
        return Diagram.MARGIN + INDENT * Math.min(row.depth(), 4);
    }

    /** Whether its marbles carry their thread's number, because colour alone would have to tell them apart. */
    boolean isNumbered() {
        return strip == null && emitting.size() > 1;
    }

    /** Where links meet a value, or the lane's start; null if that is not drawn. */
    Shape.@Nullable Point anchor(long value) {
        return anchors.get(value);
    }

    /** Draws from the given top, and returns the bottom. */
    double draw(List<Shape> shapes, double top) {
        y = top + (strip != null && strip.hasPlot() ? Strip.PLOT_HEIGHT + 12 : isNumbered() ? 32 : 19);
        Axis axis = sheet.plan().axis;
        double start = sheet.plan().start(index);
        double end = sheet.plan().end(index);
        drawLabels(shapes);
        shapes.add(Shape.Lines.of(start, y, end, y, 1.5, Ink.LINE));
        if (lane.start().time() >= sheet.span().from()) {
            shapes.add(
                    Shape.Box.dot(start, y, 3, sheet.threads().ink(lane.start().thread())));
            anchors.put(Flow.Point.START, new Shape.Point(axis.x(lane.start()), y));
            sheet.legend().use(Sign.SUBSCRIBE);
        }
        if (strip != null) {
            strip.draw(shapes, y, sheet.threads());
            sheet.legend().use(Sign.STRIP);
        }
        sheet.plan().marbles(index).orElse(List.of()).forEach(marble -> drawMarble(shapes, marble));
        drawRequests(shapes, start);
        drawEnd(shapes, end);
        return y + (takenBelow.isEmpty() ? 22 : 32);
    }

    private void drawLabels(List<Shape> shapes) {
        double x = indent(row);
        double room = sheet.labelsEnd() - x;
        String subtitle = subtitle(row, sheet.threads(), room);
        double baseline = y + (subtitle.isEmpty() ? 4.5 : -0.5);
        shapes.add(new Shape.Text(
                x,
                baseline,
                clipCall(row.title(), room),
                Type.OPERATOR,
                row.depth() > 0 ? Ink.MUTED : Ink.TEXT,
                Anchor.START));
        if (!subtitle.isEmpty()) {
            shapes.add(new Shape.Text(x, y + 14, subtitle, Type.SMALL, Ink.MUTED, Anchor.START));
        }
        if (strip != null && strip.hasPlot()) {
            String range = Type.SMALL.clip((lane.keptAll() ? "plot: " : "sampled: ") + strip.range(), room);
            shapes.add(new Shape.Text(x, y - 22, range, Type.SMALL, Ink.MUTED, Anchor.START));
        }
        shapes.add(new Shape.Text(
                Diagram.WIDTH - Diagram.MARGIN, y + 4, Format.count(lane.count()), Type.DETAIL, Ink.MUTED, Anchor.END));
    }

    /** With the thread's name when the diagram has several and this lane one, so that colour is not the only signal. */
    static String subtitle(Row.Shown row, Threads threads, double room) {
        List<String> emitting = Threads.emitting(row);
        boolean named = threads.emitters() > 1 && emitting.size() == 1;
        String thread = named
                ? Type.SMALL.clip(
                        Format.thread(emitting.get(0)),
                        Math.max(room / 2, room - Type.SMALL.width(row.subtitle() + " · ")))
                : "";
        return Rows.join(
                Type.SMALL.clip(row.subtitle(), room - (named ? Type.SMALL.width(" · " + thread) : 0)), thread);
    }

    /** The room in which a subtitle would be whole. */
    static double subtitleWidth(Row.Shown row, Threads threads) {
        return Type.SMALL.width(subtitle(row, threads, Double.MAX_VALUE));
    }

    private static String clipCall(String title, double room) {
        boolean call = title.endsWith(")") && Type.OPERATOR.width(title) > room;
        String clipped = Type.OPERATOR.clip(title, call ? room - Type.OPERATOR.width(")") : room);
        return call && clipped.contains("(") ? clipped + ")" : clipped;
    }

    private void drawMarble(List<Shape> shapes, Plan.Marble marble) {
        double x = sheet.plan().axis.x(marble.value().at());
        String thread = marble.value().at().thread();
        Ink ink = sheet.threads().ink(thread);
        boolean dropped = sheet.run()
                .flow()
                .dropped()
                .contains(new Flow.Point(lane.id(), marble.value().index()));
        shapes.add(new Shape.Box(
                x - marble.width() / 2,
                y - HALF,
                marble.width(),
                2 * HALF,
                Math.min(HALF, marble.width() / 2),
                dropped ? Ink.PAPER : ink,
                dropped ? ink : null));
        Type type = Type.ofValue(marble.label());
        shapes.add(new Shape.Text(
                x, y + 0.35 * type.size, marble.label(), type, dropped ? ink : Ink.PAPER, Anchor.MIDDLE));
        if (isNumbered()) {
            shapes.add(
                    new Shape.Text(x + 3, y - HALF - 3, sheet.threads().number(thread), Type.SMALL, ink, Anchor.START));
        }
        if (dropped) {
            sheet.legend().use(Sign.DROPPED);
        }
        anchors.put(marble.value().index(), new Shape.Point(x, y));
    }

    private void drawEnd(List<Shape> shapes, double x) {
        End end = lane.end();
        Ending ending = lane.ending();
        Ink ink = end == null
                ? Ink.LINE
                : ending == Ending.FAILED
                        ? Ink.FAILURE
                        : sheet.threads().ink(end.at().thread());
        shapes.add(Marks.end(
                ending,
                x,
                y,
                1,
                ending == Ending.FINISHED && sheet.threads().names().size() < 2 ? Ink.TEXT : ink));
        if (ending == Ending.FINISHED) {
            sheet.legend().use(Sign.FINISH);
        } else if (ending == Ending.CANCELLED) {
            sheet.legend().use(Sign.CANCEL);
            caption(shapes, x, cancelledBy(), Ink.MUTED);
        } else if (end != null) {
            sheet.legend().use(Sign.FAILURE);
            caption(shapes, x, row.failedHere() ? end.message() : "", Ink.FAILURE);
        }
    }

    /** Only the lane where a cancellation begins is captioned; it goes up from there. */
    private String cancelledBy() {
        End end = lane.end();
        if (lane.role() == Role.OUTPUT || end == null) {
            return "cancelled";
        }
        Lane consumer = sheet.run().lane(lane.branch().consumer());
        End below = consumer.end();
        boolean passedUp = below != null
                && below.ending() == Ending.CANCELLED
                && below.at().order() < end.at().order();
        return passedUp ? "" : "cancelled by " + consumer.name();
    }

    /** To the right of the mark if there is room, else under the line, after the last request. */
    private void caption(List<Shape> shapes, double x, String text, Ink ink) {
        if (text.isEmpty()) {
            return;
        }
        double right = sheet.countsStart() - x - 12;
        if (right >= Math.min(Type.SMALL.width(text), LONGEST_CAPTION)) {
            shapes.add(Marks.backing(x + 12, y, Math.min(right, Type.SMALL.width(text))));
            shapes.add(new Shape.Text(x + 12, y + 3.7, Type.SMALL.clip(text, right), Type.SMALL, ink, Anchor.START));
            return;
        }
        double free = takenBelow.stream().mapToDouble(taken -> taken[1]).max().orElse(sheet.labelsEnd()) + 12;
        double room = Math.min(LONGEST_CAPTION, x + 6 - free);
        if (room >= Math.min(Type.SMALL.width(text), SHORTEST_CAPTION)) {
            String clipped = Type.SMALL.clip(text, room);
            double width = Type.SMALL.width(clipped);
            claimBelow(x + 6 - width, x + 6);
            shapes.add(Marks.backing(x + 6 - width, y + BELOW, width));
            shapes.add(new Shape.Text(x + 6, y + BELOW + 3.7, clipped, Type.SMALL, ink, Anchor.END));
        }
    }

    /** Requests that would overlap the one before are added to its label. */
    private void drawRequests(List<Shape> shapes, double start) {
        if (lane.demand().mode() == Demand.Mode.PULLED) {
            drawRequest(shapes, start, "pulled", lane.start().thread());
            return;
        }
        List<Demand.Request> requests = lane.demand().requests().stream()
                .filter(request -> request.at().time() >= sheet.span().from())
                .toList();
        int from = 0;
        for (int marks = 0; from < requests.size() && marks < MOST_REQUEST_MARKS; marks++) {
            double x = sheet.plan().axis.x(requests.get(from).at());
            int to = from + 1;
            while (to < requests.size()
                    && sheet.plan().axis.x(requests.get(to).at())
                            < x + 13 + Type.SMALL.width(amounts(requests.subList(from, to)))) {
                to++;
            }
            drawRequest(
                    shapes,
                    x,
                    amounts(requests.subList(from, to)),
                    requests.get(from).at().thread());
            from = to;
        }
        long unrecorded = lane.demand().count() - lane.demand().requests().size();
        if (unrecorded > 0) {
            String more = "… " + Format.count(lane.demand().count(), "request") + " in all";
            double x = sheet.countsStart() - Type.SMALL.width(more);
            if (claimBelow(x, sheet.countsStart())) {
                shapes.add(new Shape.Text(x, y + BELOW + 3.7, more, Type.SMALL, Ink.MUTED, Anchor.START));
            }
        }
    }

    private static String amounts(List<Demand.Request> requests) {
        long first = requests.get(0).amount();
        long last = requests.get(requests.size() - 1).amount();
        if (first == Long.MAX_VALUE || last == Long.MAX_VALUE) {
            return "∞";
        }
        if (requests.size() == 1) {
            return Format.count(first);
        }
        return Format.count(first) + "+"
                + Format.count(requests.stream()
                        .skip(1)
                        .mapToLong(Demand.Request::amount)
                        .sum());
    }

    private void drawRequest(List<Shape> shapes, double x, String label, String thread) {
        if (claimBelow(x - 4, x + 7 + Type.SMALL.width(label))) {
            shapes.add(Marks.request(x, y + BELOW, sheet.threads().ink(thread)));
            shapes.add(new Shape.Text(x + 6, y + BELOW + 3.7, label, Type.SMALL, Ink.MUTED, Anchor.START));
            sheet.legend().use(Sign.REQUEST);
        }
    }

    private boolean claimBelow(double left, double right) {
        boolean free =
                right < Diagram.WIDTH - 4 && takenBelow.stream().allMatch(taken -> right < taken[0] || left > taken[1]);
        if (free) {
            takenBelow.add(new double[] {left, right});
        }
        return free;
    }
}
