package rxlab.kernel.internal.deps;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rxlab.internal.host.UsageException;

/**
 * An artifact as typed.
 *
 * @param type and the classifier are empty if they were left out
 */
record Coordinates(String group, String artifact, String type, String classifier, String version) {
    /** Each part becomes a folder of the local repository, so none may start with a dot or hold a slash. */
    private static final String NAME = "\\w[\\w.+-]*";

    private static final String VERSION = "(?<version>[\\w+\\[(][\\w.+,\\[\\]()-]*)";
    private static final Pattern MAVEN = Pattern.compile("(?<group>" + NAME + "):(?<artifact>" + NAME
            + ")(?::(?<type>[\\w.-]*)(?::(?<classifier>" + NAME + "))?)?:" + VERSION);
    private static final Pattern IVY =
            Pattern.compile("(?<group>" + NAME + ")#(?<artifact>" + NAME + ")(?:#" + NAME + ")?;" + VERSION);

    static Coordinates parse(String typed) {
        String text = typed.replaceFirst("[;,]$", "");
        Matcher maven = MAVEN.matcher(text);
        if (maven.matches()) {
            return of(maven, part(maven, "type"), part(maven, "classifier"));
        }
        Matcher ivy = IVY.matcher(text);
        if (ivy.matches()) {
            return of(ivy, "", "");
        }
        throw new UsageException(
                text.matches(NAME + ":" + NAME + ":?")
                        ? text + " has no version. Write it as GROUP:ARTIFACT:VERSION, or give RELEASE for the newest."
                        : "\"" + typed + "\" names no artifact. Write GROUP:ARTIFACT:VERSION, with no spaces, such as"
                                + " com.google.code.gson:gson:2.13.1.");
    }

    @Override
    public String toString() {
        return group + ":" + artifact + (classifier.isEmpty() ? "" : ":" + type + ":" + classifier) + ":" + version;
    }

    private static Coordinates of(Matcher match, String type, String classifier) {
        return new Coordinates(
                match.group("group"), match.group("artifact"), type, classifier, inMaven(match.group("version")));
    }

    private static String part(Matcher match, String name) {
        return match.group(name) == null ? "" : match.group(name);
    }

    /** IJava resolves with Ivy, which has its own words for the newest version. */
    private static String inMaven(String version) {
        if (version.matches("[\\d.]+\\.\\+")) {
            return "[" + version.replace("+", "*") + "]";
        }
        return switch (version.toLowerCase(Locale.ROOT)) {
            case "+", "release", "latest.release" -> "RELEASE";
            case "latest", "latest.integration" -> "LATEST";
            default -> version;
        };
    }
}
