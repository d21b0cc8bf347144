package rxlab.kernel.internal.jshell;

import java.util.List;
import rxlab.kernel.internal.cell.Script;
import rxlab.kernel.internal.syntax.MagicLine;
import rxlab.kernel.internal.syntax.Piece;
import rxlab.kernel.internal.syntax.Token;

/**
 * Writes the Java that stands in for what was typed, keeping every line where it was.
 *
 * <p>JShell runs the compiler three or four times for a statement or an expression, and keeps a variable for each value,
 * which slows every later cell. A whole run of them as one typed variable takes two passes and leaves nothing behind.
 */
final class Steps {
    private static final String OPENING = CellStep.class.getName() + " $step = $cell -> { ";

    /** A step like those that people start with. */
    static final String REHEARSAL = OPENING + "for (int i = 0; i < 2; i++) System.out.println(i);"
            + " $cell.call(0, () -> Flowable.range(1, 2).map(n -> \"n\" + n)); return $cell; };";

    private Steps() {}

    static Fragment of(Script script, List<Piece> pieces) {
        Piece first = pieces.get(0);
        StringBuilder java = new StringBuilder(OPENING);
        long line = first.line();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            String text = java(piece);
            java.append("\n".repeat((int) (piece.line() - line))).append("$cell.next(); ");
            line = piece.line() + text.chars().filter(c -> c == '\n').count();
            if (piece.kind() == Piece.Kind.STATEMENT) {
                // The test hides from the compiler that nothing follows a throw or an endless loop.
                java.append("if (true) { ").append(text).append(piece.closed() ? " } " : "; } ");
            } else {
                String opening = text.endsWith(")") ? "$cell.call(" + i + ", () -> " : "$cell.value(" + i + ", ";
                java.append(opening).append(text).append("); ");
            }
        }
        return new Fragment(script, java + "return $cell; };", first.start(), script.firstLine() + first.line());
    }

    /** A piece's text, with a call in place of each line magic inside it. */
    static String java(Piece piece) {
        StringBuilder java = new StringBuilder();
        int copied = 0;
        for (Token token : piece.tokens()) {
            if (token.kind() == Token.Kind.MAGIC) {
                MagicLine magic = MagicLine.of(token);
                boolean ends = token.end() == piece.start() + piece.text().length();
                // The cast names the class where a variable called rxlab could not hide it.
                java.append(piece.text(), copied, token.start() - piece.start())
                        .append("((rxlab.kernel.Notebook) null).lineMagic(")
                        .append(literal(magic.name()))
                        .append(", ")
                        .append(literal(magic.arguments()))
                        .append(ends ? ")" : ");");
                copied = token.end() - piece.start();
            }
        }
        return java.append(piece.text(), copied, piece.text().length()).toString();
    }

    private static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
