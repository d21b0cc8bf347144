package rxlab.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import rxlab.Ending;
import rxlab.internal.markup.Markup;
import rxlab.internal.trace.End;
import rxlab.internal.trace.Lane;
import rxlab.internal.trace.Moment;
import rxlab.internal.trace.Recording;
import rxlab.internal.trace.Value;

/** What the subscriber received, as a short HTML table with no more style than an untrusted notebook keeps. */
final class EventTable {
    private static final int MOST_ROWS = 13;
    private static final int FIRST_ROWS = 6;
    private static final int LAST_ROWS = 4;
    private static final String LEFT = "padding:3px 8px;text-align:left";
    private static final String RIGHT = "padding:3px 8px;text-align:right;white-space:nowrap";

    /** The gap is since the lane's value before, or its subscription. */
    private record Event(String number, Moment at, long gap, String stream, String text, boolean isValue) {}

    private EventTable() {}

    static void write(Markup html, Recording run) {
        List<Lane> outputs = run.outputs();
        List<Event> events = new ArrayList<>();
        long total = 0;
        for (Lane lane : outputs) {
            addEvents(events, lane);
            total += lane.count() + (lane.end() == null ? 0 : 1);
        }
        if (events.isEmpty()) {
            return;
        }
        events.sort(Comparator.comparing(Event::at));
        boolean named = outputs.size() > 1;
        html.open("table", "style", "margin:8px 0 0 0;font-size:12px")
                .open("thead")
                .open("tr");
        List.of("#", "time", "gap").forEach(heading -> html.element("th", heading, "style", RIGHT));
        (named ? List.of("thread", "stream", "signal") : List.of("thread", "signal"))
                .forEach(heading -> html.element("th", heading, "style", LEFT));
        html.close().close().open("tbody");
        boolean all = total <= MOST_ROWS;
        events.subList(0, all ? events.size() : FIRST_ROWS).forEach(event -> row(html, event, named));
        if (!all) {
            String skipped = "… " + Format.count(total - FIRST_ROWS - LAST_ROWS) + " more";
            html.open("tr")
                    .element("td", skipped, "colspan", named ? 6 : 5, "style", LEFT)
                    .close();
            events.subList(events.size() - LAST_ROWS, events.size()).forEach(event -> row(html, event, named));
        }
        html.close().close();
    }

    private static void addEvents(List<Event> events, Lane lane) {
        List<Value> values = lane.values();
        String stream = lane.label().title();
        for (int i = 0; i < values.size(); i++) {
            if (i < MOST_ROWS || i >= values.size() - LAST_ROWS) {
                Value value = values.get(i);
                long since = i == 0 ? 0 : values.get(i - 1).at().time();
                events.add(new Event(
                        Format.count(value.index() + 1),
                        value.at(),
                        value.at().time() - since,
                        stream,
                        value.text(),
                        true));
            }
        }
        End end = lane.end();
        if (end != null) {
            long since =
                    values.isEmpty() ? 0 : values.get(values.size() - 1).at().time();
            boolean failed = end.ending() == Ending.FAILED;
            String text = failed ? end.message() : end.ending().name().toLowerCase(Locale.ROOT);
            events.add(
                    new Event("", end.at(), end.at().time() - since, stream, failed ? "failed: " + text : text, false));
        }
    }

    /** Users' text goes in code elements, which MathJax leaves alone. */
    private static void row(Markup html, Event event, boolean named) {
        html.open("tr")
                .element("td", event.number(), "style", RIGHT)
                .element("td", Format.time(event.at().time(), 4), "style", RIGHT)
                .element("td", Format.time(Math.max(0, event.gap())), "style", RIGHT);
        code(html, Format.thread(event.at().thread()), "white-space:nowrap");
        if (named) {
            code(html, Type.VALUE.clip(event.stream(), 300), "white-space:nowrap");
        }
        code(html, event.text(), event.isValue() ? "" : "font-style:italic");
        html.close();
    }

    private static void code(Markup html, String text, String style) {
        html.open("td", "style", LEFT)
                .element("code", text, "style", "background-color:transparent;padding:0;font-size:12px;" + style)
                .close();
    }
}
