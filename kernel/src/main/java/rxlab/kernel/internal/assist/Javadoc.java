package rxlab.kernel.internal.assist;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a documentation comment into plain text. The JDK's own formatter for this is not exported. */
final class Javadoc {
    private static final Pattern INLINE_TAG_OR_MARKUP = Pattern.compile(
            "\\{@(\\w+)\\s*((?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+)}|</?([a-zA-Z]\\w*)[^<>]*>|&(\\w+);");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", " ", "le", "≤", "ge", "≥", "mdash", "—");

    private Javadoc() {}

    static String toText(String comment) {
        return withoutMarkup(comment.stripIndent())
                .replaceAll("(?m)^ ?@param\\s+(\\S+)\\s+", "$1: ")
                .replaceAll("(?m)^ ?@return\\s+", "Returns ")
                .replaceAll("(?m)^ ?@(?:throws|exception)\\s+", "Throws ")
                .replaceAll("(?m)^ ?@(?:apiNote|implNote|implSpec)\\s+", "Note: ")
                .replaceAll("(?m)^ ?@deprecated\\s+", "Deprecated: ")
                .replaceAll("(?m)^ ?@(?:see|since|author|jls|spec|serial\\w*)\\b.*\n?", "")
                .replaceAll("(?m)^ (?! )", "")
                .replaceAll("\n(\\h*\n)+", "\n\n")
                .strip();
    }

    private static String withoutMarkup(String text) {
        return INLINE_TAG_OR_MARKUP.matcher(text).replaceAll(found -> Matcher.quoteReplacement(plain(found)));
    }

    private static String plain(MatchResult found) {
        if (found.group(4) != null) {
            return ENTITIES.getOrDefault(found.group(4), found.group());
        }
        if (found.group(3) != null) {
            boolean opens = !found.group().startsWith("</");
            return switch (found.group(3)) {
                case "p", "br", "tr" -> opens ? "\n" : "";
                case "li" -> opens ? "- " : "";
                // A single capital is a type parameter, as in "@param <T>".
                default -> found.group(3).matches("[A-Z]") && opens ? found.group() : "";
            };
        }
        String content = found.group(2);
        return switch (found.group(1)) {
            // A link shows its label, or else what it names.
            case "link", "linkplain" ->
                withoutMarkup(content.replaceFirst("(?s)^[^\\s(]+(\\([^)]*\\))?\\s+(?=\\S)", ""))
                        .replaceFirst("^#", "")
                        .replace('#', '.');
            case "return" -> "Returns " + withoutMarkup(content) + ".";
            default -> content;
        };
    }
}
