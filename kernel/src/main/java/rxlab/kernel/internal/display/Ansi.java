package rxlab.kernel.internal.display;

/** The two colours of a traceback. Both read on a light theme and on a dark one; all else keeps the theme's own. */
final class Ansi {
    private Ansi() {}

    static String error(String text) {
        return "\u001b[31m" + text + "\u001b[0m";
    }

    static String place(String text) {
        return "\u001b[36m" + text + "\u001b[0m";
    }

    /** Users' text, with the characters that would steer a terminal shown as escapes. */
    static String plain(String text) {
        StringBuilder shown = new StringBuilder();
        text.replace("\r\n", "\n").codePoints().forEach(c -> {
            boolean steers = Character.isISOControl(c) && c != '\n' && c != '\t';
            if (steers || Character.getType(c) == Character.SURROGATE) {
                shown.append(String.format("\\u%04x", c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }
}
