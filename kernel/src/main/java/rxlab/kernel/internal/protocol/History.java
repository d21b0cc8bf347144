package rxlab.kernel.internal.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rxlab.kernel.internal.wire.Json;

/** The inputs of this run of the kernel, which is session 1. Nothing is written to disk. */
final class History {
    private static final int SESSION = 1;
    private static final int KEPT_ENTRIES = 10_000;
    private static final int KEPT_OUTPUT_CHARACTERS = 1_000;

    private final Deque<Entry> entries = new ArrayDeque<>();

    private record Entry(int line, String input, @Nullable String output) {}

    void add(int line, String input, @Nullable String output) {
        String kept = output == null ? null : output.substring(0, Math.min(output.length(), KEPT_OUTPUT_CHARACTERS));
        entries.add(new Entry(line, input, kept));
        if (entries.size() > KEPT_ENTRIES) {
            entries.remove();
        }
    }

    JsonObject reply(JsonObject request) {
        List<Entry> found = switch (Json.text(request, "hist_access_type", "")) {
            case "tail" -> last(List.copyOf(entries), request);
            case "range" -> range(request);
            case "search" -> last(search(request), request);
            default -> List.of();
        };
        boolean withOutput = Json.flag(request, "output", false);
        JsonArray rows = new JsonArray();
        for (Entry entry : found) {
            Object text = withOutput ? Arrays.asList(entry.input(), entry.output()) : entry.input();
            rows.add(Json.tree(List.of(SESSION, entry.line(), text)));
        }
        return Json.object("status", "ok", "history", rows);
    }

    private List<Entry> range(JsonObject request) {
        int session = Json.number(request, "session", 0);
        int start = Json.number(request, "start", 0);
        int stop = Json.number(request, "stop", 0);
        return entries.stream()
                .filter(entry -> session == 0 || session == SESSION)
                .filter(entry -> entry.line() >= start && (stop <= 0 || entry.line() < stop))
                .toList();
    }

    private List<Entry> search(JsonObject request) {
        String pattern = Json.text(request, "pattern", "*");
        boolean unique = Json.flag(request, "unique", false);
        Map<Object, Entry> found = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (matches(pattern, entry.input())) {
                Object key = unique ? entry.input() : entry;
                found.remove(key);
                found.put(key, entry);
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Entry> last(List<Entry> all, JsonObject request) {
        int count = Math.max(0, Json.number(request, "n", all.size()));
        return all.subList(Math.max(0, all.size() - count), all.size());
    }

    /** A glob with {@code *} and {@code ?}. A regular expression could take exponential time here. */
    private static boolean matches(String glob, String text) {
        int g = 0;
        int t = 0;
        int star = -1;
        int resume = 0;
        while (t < text.length()) {
            if (g < glob.length() && glob.charAt(g) == '*') {
                star = g++;
                resume = t;
            } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == text.charAt(t))) {
                g++;
                t++;
            } else if (star >= 0) {
                g = star + 1;
                t = ++resume;
            } else {
                return false;
            }
        }
        return glob.substring(g).chars().allMatch(c -> c == '*');
    }
}
