package rxlab.kernel.internal.syntax;

/**
 * A magic's line.
 *
 * @param name with its signs
 */
public record MagicLine(String name, String arguments) {
    public static MagicLine of(Token token) {
        String line = token.text();
        int end = 1;
        while (end < line.length() && !Lexer.isSpace(line.charAt(end)) && line.charAt(end) != ';') {
            end++;
        }
        int from = end;
        int to = line.length();
        while (from < to && Lexer.isSpace(line.charAt(from))) {
            from++;
        }
        while (to > from && Lexer.isSpace(line.charAt(to - 1))) {
            to--;
        }
        String arguments = line.substring(from, to);
        // A semicolon after a bare name is a Java programmer's habit, not an argument.
        return new MagicLine(line.substring(0, end), arguments.equals(";") ? "" : arguments);
    }

    public boolean takesCell() {
        return name.startsWith("%%");
    }
}
