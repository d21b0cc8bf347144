package rxlab.kernel.internal.assist;

import java.util.List;
import rxlab.kernel.internal.jshell.Analysis;
import rxlab.kernel.internal.protocol.Language.Completeness;
import rxlab.kernel.internal.syntax.Lexer;
import rxlab.kernel.internal.syntax.Lexer.Lexed;
import rxlab.kernel.internal.syntax.MagicLine;
import rxlab.kernel.internal.syntax.Piece;
import rxlab.kernel.internal.syntax.Splitter;
import rxlab.kernel.internal.syntax.Token;

/** Tells a console whether Enter should run its input or start another line. */
public final class InputCheck {
    private static final String INDENT = "    ";

    private final Analysis analysis;

    public InputCheck(Analysis analysis) {
        this.analysis = analysis;
    }

    public Completeness check(String code) {
        Lexed lexed = Lexer.lex(code);
        int depth = 0;
        for (Token token : lexed.tokens()) {
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
            if (depth < 0) {
                return Completeness.INVALID;
            }
            if (token.kind() == Token.Kind.UNCLOSED) {
                return Completeness.incomplete("");
            }
        }
        if (depth > 0) {
            return Completeness.incomplete(INDENT.repeat(depth));
        }
        List<Piece> pieces = Splitter.split(lexed);
        if (pieces.isEmpty()) {
            return Completeness.COMPLETE;
        }
        Token first = lexed.tokens().get(0);
        if (first.kind() == Token.Kind.MAGIC && MagicLine.of(first).takesCell()) {
            // Nothing else can say that a body is over, so an empty line does.
            return code.matches("(?s).*\\S.*\n\\h*") && pieces.size() > 1
                    ? Completeness.COMPLETE
                    : Completeness.incomplete("");
        }
        Piece last = pieces.get(pieces.size() - 1);
        if (last.tokens().stream().anyMatch(token -> token.kind() == Token.Kind.MAGIC)) {
            return Completeness.COMPLETE;
        }
        return switch (analysis.completeness(last.text())) {
            case DEFINITELY_INCOMPLETE, CONSIDERED_INCOMPLETE -> Completeness.incomplete(INDENT);
            case UNKNOWN -> Completeness.INVALID;
            case COMPLETE, COMPLETE_WITH_SEMI, EMPTY ->
                analysis.malformed(last.text()) ? Completeness.INVALID : Completeness.COMPLETE;
        };
    }
}
