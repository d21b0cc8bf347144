package rxlab.internal.probe;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rxlab.internal.host.Cell;
import rxlab.internal.host.Location;
import rxlab.internal.trace.Label;
import rxlab.internal.trace.ValueText;

/** Names lanes in the user's own words. */
public final class LaneLabels {
    /** A mapper that only calls one method with its value: {@code q -> search(q)} or {@code api::search}. */
    private static final Pattern PLAIN_MAPPER =
            Pattern.compile("\\(?(\\w+)\\)? ?-> ?(?:\\w+\\.)?(\\w+)\\(\\1\\)(?:\\..*|,.*)?|[\\w.]+::(\\w+)(?:,.*)?");

    private static final int LONGEST_REMARK = 20;

    private final @Nullable Cell cell;
    private final Map<Object, String> variables;
    private final Map<String, Optional<CallText>> texts = new ConcurrentHashMap<>();

    LaneLabels(@Nullable Cell cell, Map<Object, String> variables) {
        this.cell = cell;
        this.variables = variables;
    }

    /** A location as seen from a cell: {@code line 2} within it, else {@code cell 3, line 2}. */
    public static String place(Location location, @Nullable Cell from) {
        boolean here = from != null && location.cell().number() == from.number();
        return (here ? "" : "cell " + location.cell().number() + ", ") + "line " + location.line();
    }

    Label label(LaneRecorder lane, boolean source) {
        LaneRecorder.Origin origin = lane.origin;
        String variable = origin.stage() == null ? "" : variables.getOrDefault(origin.stage(), "");
        Call call = origin.call();
        Location location =
                call == null || call.site() == null ? null : call.site().location();
        String place = location == null ? "" : place(location, cell);
        String name = origin.name();
        if (!origin.title().isEmpty()) {
            return new Label(name, ValueText.oneLine(origin.title()), place, "");
        }
        if (name.equals("group") && origin.stage() != null) {
            return new Label(name, ValueText.of(origin.stage()), "", "");
        }
        if (Character.isUpperCase(name.charAt(0))) {
            String own = signalName(lane, name);
            return variable.isEmpty() ? new Label(own, own, place, "") : new Label(name, variable, "", name);
        }
        String title = text(call)
                .map(text -> (source && !text.receiver().isEmpty() ? text.receiver() + "." : "") + name + "("
                        + text.arguments() + ")")
                .orElse(name);
        return source && !variable.isEmpty()
                ? new Label(name, variable, place, title.length() > LONGEST_REMARK ? name : title)
                : new Label(name, ValueText.oneLine(title), place, variable);
    }

    /** What to call the inner stream that a flattening lane made for a value. */
    String innerTitle(LaneRecorder consumer, String value) {
        Matcher mapper = PLAIN_MAPPER.matcher(
                text(consumer.origin.call()).map(CallText::arguments).orElse(""));
        if (mapper.matches()) {
            return (mapper.group(2) != null ? mapper.group(2) : mapper.group(3)) + "(" + value + ")";
        }
        return "inner for " + value;
    }

    /** retryWhen and repeatWhen hand their function a subject of RxJava's making, whose class would mean nothing. */
    private static String signalName(LaneRecorder lane, String className) {
        for (LaneRecorder below = lane.consumer;
                below != null && className.startsWith("Serialized");
                below = below.consumer) {
            if (below.origin.name().endsWith("When")) {
                return below.origin.name().equals("retryWhen") ? "failures" : "finishes";
            }
        }
        return className;
    }

    private Optional<CallText> text(@Nullable Call call) {
        Call.Site site = call == null ? null : call.site();
        Location location = site == null ? null : site.location();
        if (call == null || site == null || location == null) {
            return Optional.empty();
        }
        String key =
                site.method() + ":" + site.offset() + "/" + site.neighbours().size();
        return texts.computeIfAbsent(key, unused -> CallText.of(call.name(), site, location));
    }
}
