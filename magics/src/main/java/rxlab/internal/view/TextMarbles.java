package rxlab.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import rxlab.internal.trace.End;
import rxlab.internal.trace.Moment;
import rxlab.internal.trace.Value;

/** Lanes as lines of text on one axis: {@code --a--b-|} finishes, {@code #} fails, {@code !} is cancelled, {@code >} goes on. */
final class TextMarbles {
    private static final int WIDTH = 48;
    private static final int ENDS_SHOWN = 3;
    private static final int WIDEST = 120;
    private static final int[] LONGEST_VALUES = {60, 30, 16};
    private static final double LONGEST_TITLE = Type.VALUE.width("m") * 40;

    private final double longestValue;

    private TextMarbles(double longestValue) {
        this.longestValue = longestValue;
    }

    /** One line for each row, after its title. */
    static List<String> titled(List<Row> rows, Span span) {
        List<String> lanes = of(rows, span);
        List<String> titles = rows.stream()
                .map(row -> "  ".repeat(Math.min(row.depth(), 4))
                        + (row instanceof Row.Shown shown ? Type.VALUE.clip(shown.title(), LONGEST_TITLE) : ""))
                .toList();
        int width = titles.stream().mapToInt(Type::columns).max().orElse(0) + 2;
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String title = titles.get(i);
            lines.add(title
                    + (rows.get(i) instanceof Row.Shown ? " ".repeat(width - Type.columns(title)) : "")
                    + lanes.get(i));
        }
        return lines;
    }

    /** Values are cut only as far as it takes to keep the lines readable. */
    static List<String> of(List<Row> rows, Span span) {
        List<String> lines = List.of();
        for (int longest : LONGEST_VALUES) {
            lines = new TextMarbles(Type.VALUE.width("m") * longest + 0.01).lines(rows, span);
            if (lines.stream().allMatch(line -> Type.columns(line) <= WIDEST)) {
                break;
            }
        }
        return lines;
    }

    private List<String> lines(List<Row> rows, Span span) {
        List<Axis.Item> items = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i) instanceof Row.Shown row && isSparse(row)) {
                for (Value value : row.values()) {
                    items.add(new Axis.Item(i, value.at(), Type.columns(label(value))));
                }
            }
        }
        Optional<Axis> axis = Optional.empty();
        for (int width = WIDTH; axis.isEmpty(); width += width / 2) {
            axis = Axis.fit(items, span, new Axis.Room(0, width, width, 1, 1), false);
        }
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            if (row instanceof Row.Shown shown) {
                lines.add((isSparse(shown) ? spaced(shown, axis.get(), span) : abridged(shown)) + mark(shown));
            } else if (row instanceof Row.Folded folded) {
                lines.add("… " + folded.text());
            }
        }
        return lines;
    }

    private static boolean isSparse(Row.Shown row) {
        return row.complete() && row.values().size() <= Plan.MOST_MARBLES;
    }

    private String spaced(Row.Shown row, Axis axis, Span span) {
        int at = row.lane().start().time() <= span.oneInstant() && row.depth() == 0
                ? 0
                : (int) axis.x(row.lane().start());
        StringBuilder line = new StringBuilder(" ".repeat(at));
        for (Value value : row.values()) {
            String label = label(value);
            int dashes = Math.max(1, (int) Math.round(axis.x(value.at()) - Type.columns(label) / 2.0) - at);
            line.append("-".repeat(dashes)).append(label);
            at += dashes + Type.columns(label);
        }
        End end = row.lane().end();
        double x = axis.x(end == null ? new Moment(span.now(), Long.MAX_VALUE, "") : end.at());
        return line.append("-".repeat(Math.max(1, (int) Math.round(x) - at))).toString();
    }

    private String abridged(Row.Shown row) {
        List<Value> kept = row.lane().values();
        int tail = 0;
        while (tail < ENDS_SHOWN
                && kept.get(kept.size() - 1 - tail).index() == row.lane().count() - 1 - tail) {
            tail++;
        }
        return dashed(kept.subList(0, ENDS_SHOWN)) + "-…"
                + Format.count(row.lane().count() - ENDS_SHOWN - tail) + " more…"
                + dashed(kept.subList(kept.size() - tail, kept.size())) + "-";
    }

    private String dashed(List<Value> values) {
        return values.stream().map(value -> "-" + label(value)).collect(Collectors.joining());
    }

    /** A negative number would lose its sign among the dashes. */
    private String label(Value value) {
        String text = MarbleLabels.squeeze(value.text(), longestValue);
        return text.startsWith("-") || text.matches(".*[-|#!>]") ? "\"" + text + "\"" : text;
    }

    private static String mark(Row.Shown row) {
        return switch (row.lane().ending()) {
            case FINISHED -> "|";
            case FAILED -> "#";
            case CANCELLED -> "!";
            case OPEN -> ">";
        };
    }
}
