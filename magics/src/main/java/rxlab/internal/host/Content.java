package rxlab.internal.host;

import java.util.Map;

/** One output in several forms, by MIME type. A form is a string, or JSON as maps and lists. */
public record Content(Map<String, Object> forms) {
    public Content {
        forms = Map.copyOf(forms);
    }

    public static Content text(String text) {
        return new Content(Map.of("text/plain", text));
    }

    public static Content html(String html, String text) {
        return new Content(Map.of("text/html", html, "text/plain", text));
    }
}
