package rxlab.kernel.internal.syntax;

import static rxlab.kernel.internal.syntax.Tokens.NO_MATCH;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import rxlab.kernel.internal.syntax.Lexer.Lexed;
import rxlab.kernel.internal.syntax.Piece.Kind;

/**
 * Splits a cell into its top-level pieces without running the compiler. A semicolon may be missing wherever the next line
 * could not go on with the statement, so a chain whose lines start with dots stays whole and two chains stay apart.
 */
public final class Splitter {
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>=");
    private static final Set<String> STATEMENT_WORDS = Set.of("throw", "assert", "return", "break", "continue");
    private static final int DEEPEST_NESTING = 1_000;

    private final Tokens tokens;

    private record Found(Kind kind, String name, int end, boolean closed) {}

    private Splitter(Tokens tokens) {
        this.tokens = tokens;
    }

    public static List<Piece> split(Lexed lexed) {
        Splitter splitter = new Splitter(new Tokens(lexed.tokens()));
        List<Piece> pieces = new ArrayList<>();
        int line = 0;
        int counted = 0;
        int at = 0;
        while (at < lexed.tokens().size()) {
            if (lexed.tokens().get(at).is(";")) {
                at++;
                continue;
            }
            Found found = splitter.piece(at);
            boolean bare = found.kind() == Kind.EXPRESSION && found.closed();
            List<Token> own = lexed.tokens().subList(at, bare ? found.end() - 1 : found.end());
            int start = own.get(0).start();
            for (; counted < start; counted++) {
                line += lexed.text().charAt(counted) == '\n' ? 1 : 0;
            }
            String text = lexed.text().substring(start, own.get(own.size() - 1).end());
            pieces.add(new Piece(found.kind(), found.name(), text, line, own, found.closed() && !bare));
            at = found.end();
        }
        return pieces;
    }

    private Found piece(int from) {
        Token first = tokens.at(from);
        if (first.kind() == Token.Kind.MAGIC) {
            return new Found(Kind.MAGIC, "", from + 1, true);
        }
        if (first.is("import") || first.is("package")) {
            return importAt(from);
        }
        int compound = compound(from, 0);
        if (compound != NO_MATCH) {
            Token last = tokens.at(compound - 1);
            boolean endsInBlock = last.is("}") && !tokens.at(from).is("do");
            return new Found(Kind.STATEMENT, "", compound, last.is(";") || endsInBlock);
        }
        int head = tokens.modifiers(from);
        int keyword = tokens.skipIf(head, "@");
        if (declaresType(keyword)) {
            return withBody(Kind.TYPE, keyword + 1);
        }
        int name = declaredName(head);
        if (name != NO_MATCH) {
            return tokens.at(name + 1).is("(")
                    ? withBody(Kind.METHOD, name)
                    : ending(Kind.VARIABLE, tokens.at(name).text(), simple(name));
        }
        int end = simple(from);
        return ending(
                STATEMENT_WORDS.contains(first.text()) || assigns(from, end) ? Kind.STATEMENT : Kind.EXPRESSION,
                "",
                end);
    }

    private Found ending(Kind kind, String name, int end) {
        return new Found(kind, name, end, tokens.at(end - 1).is(";"));
    }

    private Found importAt(int from) {
        int i = from + 1;
        while (i < tokens.size() && !tokens.at(i - 1).is(";")) {
            boolean complete = i > from + 1
                    && !tokens.at(i - 1).is(".")
                    && !tokens.at(i - 1).is("static");
            if (complete
                    && tokens.at(i).startsLine()
                    && !tokens.at(i).is(".")
                    && !tokens.at(i).is(";")) {
                break;
            }
            i++;
        }
        return ending(Kind.IMPORT, "", i);
    }

    private boolean declaresType(int keyword) {
        return switch (tokens.at(keyword).text()) {
            case "class", "interface", "enum" -> true;
            case "record" ->
                tokens.isName(keyword + 1)
                        && (tokens.at(keyword + 2).is("(")
                                || tokens.at(keyword + 2).is("<"));
            default -> false;
        };
    }

    /** The name after a type, in the head of a variable or a method. */
    private int declaredName(int head) {
        int name = tokens.type(tokens.typeArguments(head));
        if (!tokens.isName(name)) {
            return NO_MATCH;
        }
        if (!tokens.at(name).startsLine()) {
            return name;
        }
        // Across a line break, two names may as well be two expressions.
        int after = tokens.skipIf(name + 1, "(");
        Set<String> follows = after > name + 1 ? Set.of("{", "throws") : Set.of("=", ";", ",");
        return tokens.endsLikeType(name) && follows.contains(tokens.at(after).text()) ? name : NO_MATCH;
    }

    private Found withBody(Kind kind, int name) {
        int i = name;
        while (i < tokens.size() && !tokens.at(i).is("{") && !tokens.at(i).is(";")) {
            i = tokens.skip(i);
        }
        return new Found(kind, tokens.at(name).text(), tokens.skip(i), i < tokens.size());
    }

    /** The end of a statement that holds other statements, if one starts here. */
    private int compound(int from, int depth) {
        int next = from + 1;
        if (depth > DEEPEST_NESTING) {
            return tokens.size();
        }
        return switch (tokens.at(from).text()) {
            case "{" -> tokens.skip(from);
            case "if" -> {
                int end = statement(tokens.skipIf(next, "("), depth);
                while (tokens.at(end).is("else") && tokens.at(end + 1).is("if")) {
                    end = statement(tokens.skipIf(end + 2, "("), depth);
                }
                yield tokens.at(end).is("else") ? statement(end + 1, depth) : end;
            }
            case "for", "while" -> statement(tokens.skipIf(next, "("), depth);
            case "do" -> tokens.skipIf(tokens.skipIf(tokens.skipIf(statement(next, depth), "while"), "("), ";");
            case "switch", "synchronized" -> tokens.at(next).is("(") ? tokens.skipIf(tokens.skip(next), "{") : NO_MATCH;
            case "try" -> {
                int end = from;
                do {
                    end = tokens.skipIf(tokens.skipIf(end + 1, "("), "{");
                } while (tokens.at(end).is("catch") || tokens.at(end).is("finally"));
                yield end;
            }
            default -> tokens.isName(from) && tokens.at(next).is(":") ? statement(next + 1, depth) : NO_MATCH;
        };
    }

    private int statement(int from, int depth) {
        int end = compound(from, depth + 1);
        return end == NO_MATCH ? simple(from) : end;
    }

    /** The end of a statement that runs to a semicolon, or to where one is missing. */
    private int simple(int from) {
        int i = from;
        while (i < tokens.size()) {
            Token token = tokens.at(i);
            boolean magic = token.kind() == Token.Kind.MAGIC;
            if (i > from
                    && (tokens.breaksBefore(i) || (magic && !tokens.at(i - 1).is("=")))) {
                return i;
            }
            i = tokens.skip(i);
            if (token.is(";") || magic) {
                break;
            }
        }
        return i;
    }

    private boolean assigns(int from, int end) {
        for (int i = from; i < end; i = tokens.skip(i)) {
            if (ASSIGNMENTS.contains(tokens.at(i).text())) {
                return true;
            }
        }
        return false;
    }
}
