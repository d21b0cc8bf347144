package rxlab.internal.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rxlab.internal.trace.Branch;
import rxlab.internal.trace.Flow;
import rxlab.internal.trace.Recording;
import rxlab.internal.view.Shape.Anchor;
import rxlab.internal.view.Shape.Point;

/** Lays a recording out as a picture, from top to bottom: headline, axis, lanes, legend and notes. */
final class Diagram {
    static final int WIDTH = 900;
    static final double MARGIN = 20;

    private static final double INNER_WIDTH = WIDTH - 2 * MARGIN;
    private static final double LINE = 18;
    private static final double NARROWEST_LABELS = 90;
    private static final double WIDEST_LABELS = 236;
    private static final List<Integer> FEWER_RECENT_VALUES = List.of(11, 8);

    private final Recording run;
    private final Span span;
    private final List<Row> rows;
    private final List<Shape> behind = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final Legend legend = new Legend();
    private final LaneDrawing.Sheet sheet;
    private double y = 12;

    private Diagram(Recording run, Span span, int mostRows) {
        this.run = run;
        this.span = span;
        this.rows = Rows.of(run, span.from(), mostRows);
        this.sheet = sheet(run, span, rows, legend);
    }

    static Picture of(Recording run, int mostRows) {
        Diagram diagram = legible(run, mostRows);
        Headline headline = Headline.of(run);
        diagram.drawHeadline(headline);
        diagram.drawLanes();
        diagram.drawNotes();
        int height = (int) Math.ceil(diagram.y + 16);
        List<Shape> all = new ArrayList<>();
        all.add(new Shape.Box(0.75, 0.75, WIDTH - 1.5, height - 1.5, 8, Ink.PAPER, Ink.GRID));
        all.addAll(diagram.behind);
        all.addAll(diagram.shapes);
        String description = Rows.join(run.title(), headline.line(), String.join(" · ", headline.failures()));
        return new Picture(WIDTH, height, all, "Marble diagram. " + description);
    }

    /** A live view follows fewer values where that saves a lane from turning into a strip. */
    private static Diagram legible(Recording run, int mostRows) {
        Diagram widest = new Diagram(run, Span.of(run), mostRows);
        if (run.mode() != Recording.Mode.LIVE || !widest.sheet.plan().lacksRoom()) {
            return widest;
        }
        return FEWER_RECENT_VALUES.stream()
                .map(recent -> Span.of(run, recent))
                .filter(span -> span.from() > widest.span.from())
                .map(span -> new Diagram(run, span, mostRows))
                .filter(diagram -> !diagram.sheet.plan().lacksRoom())
                .findFirst()
                .orElse(widest);
    }

    private void drawHeadline(Headline headline) {
        if (!run.title().isEmpty()) {
            Type.HEADLINE
                    .wrap(run.title(), " ", INNER_WIDTH, INNER_WIDTH)
                    .forEach(line -> write(line, Type.HEADLINE, Ink.TEXT));
            y += 4;
        }
        write(headline.outcome(), Type.HEADLINE, headline.failures().isEmpty() ? Ink.TEXT : Ink.FAILURE);
        shapes.add(new Shape.Text(WIDTH - MARGIN, y, headline.clock(), Type.DETAIL, Ink.MUTED, Anchor.END));
        double x = MARGIN + Type.HEADLINE.width(headline.outcome()) + 12;
        double room = WIDTH - MARGIN - Type.DETAIL.width(headline.clock()) - 16 - x;
        List<String> details = Type.DETAIL.wrap(headline.details(), " · ", room, INNER_WIDTH);
        shapes.add(new Shape.Text(x, y, details.get(0), Type.DETAIL, Ink.MUTED, Anchor.START));
        details.subList(1, details.size()).forEach(line -> write(line, Type.DETAIL, Ink.MUTED));
        headline.failures().forEach(failure -> paragraph(failure, Ink.FAILURE));
    }

    private static LaneDrawing.Sheet sheet(Recording run, Span span, List<Row> rows, Legend legend) {
        Threads threads = new Threads(rows);
        double labelsEnd = MARGIN + NARROWEST_LABELS;
        double counts = 0;
        for (Row row : rows) {
            if (row instanceof Row.Shown shown) {
                double width = Math.max(Type.OPERATOR.width(shown.title()), LaneDrawing.subtitleWidth(shown, threads));
                labelsEnd =
                        Math.max(labelsEnd, Math.min(MARGIN + WIDEST_LABELS, LaneDrawing.indent(row) + width + 0.5));
                labelsEnd = Math.max(labelsEnd, shown.lane().count() > Plan.MOST_MARBLES ? MARGIN + 150 : 0);
                counts = Math.max(
                        counts, Type.DETAIL.width(Format.count(shown.lane().count())));
            }
        }
        double countsStart = WIDTH - MARGIN - counts - 8;
        Plan plan = Plan.of(rows, span, labelsEnd + 28, countsStart - 32);
        return new LaneDrawing.Sheet(run, span, plan, threads, legend, labelsEnd, countsStart);
    }

    private void drawLanes() {
        Plan plan = sheet.plan();
        y += 32;
        double top = y + 8;
        List<Ticks.Tick> ticks = Ticks.of(plan.axis, span);
        ticks.forEach(
                tick -> shapes.add(new Shape.Text(tick.x(), y, tick.label(), Type.SMALL, Ink.MUTED, Anchor.MIDDLE)));
        y = top + 4;
        Map<Integer, LaneDrawing> drawn = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i) instanceof Row.Shown row) {
                if (i > 0 && rows.get(i - 1) instanceof Row.Shown above && startsAnotherInput(above, row)) {
                    behind.add(Shape.Lines.of(MARGIN, y + 2, WIDTH - MARGIN, y + 2, 1, Ink.GRID));
                    y += 6;
                }
                LaneDrawing lane = new LaneDrawing(sheet, i, row);
                y = lane.draw(shapes, y);
                drawn.put(row.lane().id(), lane);
            } else if (rows.get(i) instanceof Row.Folded folded) {
                drawFolded(folded);
            }
        }
        plan.axis.stretches().forEach(stretch -> drawStretch(stretch, top));
        ticks.forEach(tick -> behind.add(Shape.Lines.of(tick.x(), top, tick.x(), y, 1, Ink.GRID)));
        drawLinks(drawn);
        y = legend.draw(shapes, y + 20, sheet.threads(), drawn.values().stream().anyMatch(LaneDrawing::isNumbered)) + 2;
    }

    private boolean startsAnotherInput(Row.Shown above, Row.Shown row) {
        int consumer = above.lane().branch().consumer();
        return above.lane().role() == Branch.Role.INPUT
                && consumer != row.lane().id()
                && above.depth() == row.depth()
                && row.lane().role() == Branch.Role.INPUT;
    }

    private void drawFolded(Row.Folded row) {
        shapes.add(Marks.backing(LaneDrawing.indent(row), y + 15, Type.DETAIL.width("… " + row.text())));
        shapes.add(new Shape.Text(
                LaneDrawing.indent(row), y + 19, "… " + row.text(), Type.DETAIL, Ink.MUTED, Anchor.START));
        if (row.values() >= 0) {
            shapes.add(new Shape.Text(
                    WIDTH - MARGIN, y + 19, Format.count(row.values()), Type.DETAIL, Ink.MUTED, Anchor.END));
        }
        y += 30;
    }

    private void drawStretch(Axis.Stretch stretch, double top) {
        if (stretch.pause()) {
            behind.add(Legend.pause((stretch.left() + stretch.right()) / 2, top, y));
        } else {
            behind.add(
                    new Shape.Box(stretch.left(), top, stretch.right() - stretch.left(), y - top, 0, Ink.BAND, null));
        }
        legend.use(stretch.pause() ? Legend.Sign.PAUSE : Legend.Sign.STRETCH);
    }

    private void drawLinks(Map<Integer, LaneDrawing> drawn) {
        List<List<Point>> lines = new ArrayList<>();
        for (Flow.Link link : run.flow().links()) {
            LaneDrawing source = drawn.get(link.from().lane());
            LaneDrawing target = drawn.get(link.to().lane());
            Point from = source == null ? null : source.anchor(link.from().index());
            Point to = target == null ? null : target.anchor(link.to().index());
            if (from != null && to != null) {
                double edge = Math.signum(to.y() - from.y()) * Plan.MARBLE_HEIGHT / 2;
                double arrival = link.to().index() == Flow.Point.START ? to.y() : to.y() - edge;
                lines.add(List.of(new Point(from.x(), from.y() + edge), new Point(to.x(), arrival)));
            }
        }
        if (!lines.isEmpty()) {
            behind.add(new Shape.Lines(lines, 1, true, Ink.LINE));
        }
    }

    private void drawNotes() {
        List<String> notes = new ArrayList<>(run.notes());
        if (span.from() > 0) {
            notes.add("The diagram follows the latest values, from " + Format.time(span.from())
                    + " on. The counts cover all.");
        }
        if (!notes.isEmpty()) {
            y += 14;
            shapes.add(Shape.Lines.of(MARGIN, y, WIDTH - MARGIN, y, 1, Ink.GRID));
            y += 2;
            notes.forEach(note -> paragraph(note, Ink.TEXT));
        }
    }

    private void paragraph(String text, Ink ink) {
        y += 3;
        Type.DETAIL.wrap(text, " ", INNER_WIDTH, INNER_WIDTH).forEach(line -> write(line, Type.DETAIL, ink));
    }

    private void write(String line, Type type, Ink ink) {
        y += type == Type.HEADLINE ? LINE + 3 : LINE;
        shapes.add(new Shape.Text(MARGIN, y, line, type, ink, Anchor.START));
    }
}
