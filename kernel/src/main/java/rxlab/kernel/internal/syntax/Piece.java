package rxlab.kernel.internal.syntax;

import java.util.List;

/**
 * One top-level part of a cell.
 *
 * @param name what it declares, if it is a variable, a method or a type
 * @param text from its first token to its last; an expression's semicolon is left out
 * @param line counted from 0, in the text that was split
 * @param closed whether it ends as Java wants, with a semicolon or a block
 */
public record Piece(Kind kind, String name, String text, int line, List<Token> tokens, boolean closed) {
    public enum Kind {
        IMPORT,
        TYPE,
        METHOD,
        VARIABLE,
        /** A statement, an assignment included. */
        STATEMENT,
        EXPRESSION,
        MAGIC
    }

    public int start() {
        return tokens.get(0).start();
    }

    public boolean declaresNothing() {
        return kind == Kind.STATEMENT || kind == Kind.EXPRESSION;
    }
}
