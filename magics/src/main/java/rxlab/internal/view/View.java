package rxlab.internal.view;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import rxlab.internal.host.Content;
import rxlab.internal.markup.Markup;
import rxlab.internal.trace.Recording;

/** A recording in each of the forms in which it can be shown. */
public final class View {
    /** Leaves room, under 200 kB, for the escaping and envelope of a message. */
    private static final int MOST_BYTES = 180_000;

    private View() {}

    /**
     * For a notebook. The picture is an image with a data address, since that is all that JupyterLab keeps of HTML in a
     * notebook that it does not trust.
     */
    public static Content content(Recording run) {
        for (int rows = Rows.MOST; ; rows = rows * 2 / 3) {
            Picture picture = Diagram.of(run, rows);
            String svg =
                    Base64.getEncoder().encodeToString(Svg.of(picture, true).getBytes(StandardCharsets.UTF_8));
            Markup html = new Markup()
                    .open("div", "class", "rxlab-trace")
                    .empty(
                            "img",
                            "src",
                            "data:image/svg+xml;base64," + svg,
                            "alt",
                            picture.description(),
                            "width",
                            picture.width(),
                            "style",
                            "display:block;max-width:100%;height:auto;margin:0");
            EventTable.write(html, run);
            String markup = html.finish();
            String text = text(run, rows);
            if (rows <= 3 || (markup + text).getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES) {
                return Content.html(markup, text);
            }
        }
    }

    public static String text(Recording run) {
        return text(run, Rows.MOST);
    }

    /** The output alone; in a comparison, each output after its title. */
    public static String marbles(Recording run) {
        Span span = Span.whole(run);
        List<Row> outputs = run.outputs().stream()
                .<Row>map(
                        lane -> new Row.Shown(lane, 0, lane.label().title(), "", lane.values(), lane.keptAll(), false))
                .toList();
        return String.join(
                "\n", outputs.size() == 1 ? TextMarbles.of(outputs, span) : TextMarbles.titled(outputs, span));
    }

    public static String svg(Recording run) {
        return Svg.of(Diagram.of(run, Rows.MOST), false);
    }

    public static byte[] png(Recording run) throws IOException {
        return Png.of(Diagram.of(run, Rows.MOST));
    }

    private static String text(Recording run, int rows) {
        Headline headline = Headline.of(run);
        Span span = Span.of(run);
        List<String> lines = new ArrayList<>();
        if (!run.title().isEmpty()) {
            lines.add(run.title());
        }
        lines.add(headline.line());
        lines.addAll(headline.failures());
        lines.addAll(TextMarbles.titled(Rows.of(run, span.from(), rows), span));
        lines.addAll(run.notes());
        return String.join("\n", lines);
    }
}
