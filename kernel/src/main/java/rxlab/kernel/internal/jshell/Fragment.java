package rxlab.kernel.internal.jshell;

import rxlab.kernel.internal.cell.Script;
import rxlab.kernel.internal.syntax.Piece;

/**
 * Java for the compiler, and where it came from.
 *
 * @param offset where it starts in the script's text
 * @param line the line, as the script counts them, on which it starts
 */
record Fragment(Script script, String text, int offset, int line) {
    static Fragment of(Script script, Piece piece) {
        return new Fragment(
                script,
                Steps.java(piece) + (piece.closed() ? "" : ";"),
                piece.start(),
                script.firstLine() + piece.line());
    }

    /** Other text that stands in the same place. */
    Fragment withText(String other) {
        return new Fragment(script, other, offset, line);
    }

    int lineAt(int position) {
        int found = line;
        for (int i = text.indexOf('\n'); i >= 0 && i < position; i = text.indexOf('\n', i + 1)) {
            found++;
        }
        return found;
    }
}
