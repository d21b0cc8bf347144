package rxlab.kernel.internal.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import rxlab.kernel.internal.syntax.Lexer;
import rxlab.kernel.internal.syntax.Lexer.Lexed;
import rxlab.kernel.internal.syntax.Piece;
import rxlab.kernel.internal.syntax.Piece.Kind;
import rxlab.kernel.internal.syntax.Splitter;
import rxlab.kernel.internal.syntax.Token;

/** What a cell's text, up to the cursor, is in the middle of. */
sealed interface Caret {
    /** A magic's line, up to the cursor. */
    record InMagic(String line) implements Caret {}

    /** One snippet, which ends as the text does, and in which what the cell declares further up is in scope. */
    record InJava(String snippet) implements Caret {}

    /** A comment, or a string or a number that starts at that index. */
    record InText(int start) implements Caret {}

    static Caret at(String before) {
        // One more letter shows what the cursor would go on with, also where nothing is typed yet.
        Lexed lexed = Lexer.lex(before + "x");
        Optional<Token> last = lexed.tokens().stream()
                .reduce((first, second) -> second)
                .filter(token -> token.end() > before.length());
        if (last.isPresent() && last.get().kind() == Token.Kind.MAGIC) {
            return new InMagic(before.substring(last.get().start()));
        }
        if (last.isEmpty() || !last.get().isWord()) {
            return new InText(last.map(Token::start).orElse(before.length()));
        }
        List<Piece> pieces = Splitter.split(lexed);
        Piece current = pieces.get(pieces.size() - 1);
        String typed = lexed.text().substring(current.start(), before.length());
        List<Piece> above = pieces.subList(0, pieces.size() - 1);
        String members = join(above, Kind.TYPE) + join(above, Kind.METHOD);
        String locals = join(above, Kind.VARIABLE);
        if (current.kind() == Kind.IMPORT || (members + locals).isEmpty()) {
            return new InJava(typed);
        }
        boolean member = current.kind() == Kind.TYPE || current.kind() == Kind.METHOD;
        return new InJava(
                "class $Cell { " + members + (member ? "" : "void $run() throws Throwable { " + locals) + typed);
    }

    private static String join(List<Piece> pieces, Kind kind) {
        return pieces.stream()
                .filter(piece -> piece.kind() == kind)
                .filter(piece -> piece.tokens().stream().noneMatch(token -> token.kind() == Token.Kind.MAGIC))
                .map(piece -> piece.text() + (piece.closed() ? "\n" : ";\n"))
                .collect(Collectors.joining());
    }
}
