package rxlab.kernel.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import rxlab.internal.host.Code;
import rxlab.internal.host.Host;
import rxlab.internal.host.UsageException;
import rxlab.internal.timing.Loop;
import rxlab.kernel.internal.jshell.CompileFailure;
import rxlab.kernel.internal.syntax.Lexer;
import rxlab.kernel.internal.syntax.Piece;
import rxlab.kernel.internal.syntax.Piece.Kind;
import rxlab.kernel.internal.syntax.Splitter;

/** Compiles a cell's statements as the body of a loop, with each value handed to the loop and each line kept in place. */
final class LoopCompiler {
    private final List<Piece> pieces;

    /** Where each piece starts in the Java that was written last. */
    private final int[] starts;

    /** The calls that have turned out to give no value. */
    private final Set<Integer> voids = new HashSet<>();

    private LoopCompiler(List<Piece> pieces) {
        this.pieces = pieces;
        this.starts = new int[pieces.size()];
    }

    /** Imports, methods, classes and magics cannot be in a loop, so they run once, first. */
    static Loop.Body compile(Host host, Code code) {
        List<Piece> repeated = new ArrayList<>();
        StringBuilder once = new StringBuilder();
        long line = 0;
        for (Piece piece : Splitter.split(Lexer.lex(code.text()))) {
            if (piece.declaresNothing() || piece.kind() == Kind.VARIABLE) {
                repeated.add(piece);
            } else {
                once.append("\n".repeat((int) (piece.line() - line))).append(piece.text());
                line = lastLine(piece);
            }
        }
        if (repeated.isEmpty()) {
            throw new UsageException("There is nothing to time. Add a statement or an expression, such as a call.");
        }
        if (!once.isEmpty()) {
            var unused = host.evaluate(new Code(once.toString(), code.firstLine()));
        }
        return new LoopCompiler(repeated).body(host, code.firstLine());
    }

    private Loop.Body body(Host host, int firstLine) {
        while (true) {
            try {
                var result = host.evaluate(new Code(java(), firstLine - 1)).result();
                return (Loop.Body) Objects.requireNonNull(result.orElseThrow().value());
            } catch (CompileFailure failure) {
                if (!learnVoids(failure)) {
                    throw failure;
                }
            }
        }
    }

    /** Only the compiler knows which calls are void. It uses that word in every language that it speaks. */
    private boolean learnVoids(CompileFailure failure) {
        int known = voids.size();
        failure.problems().stream()
                .filter(problem -> problem.message().contains("void"))
                .forEach(problem -> IntStream.range(0, starts.length)
                        .filter(i -> starts[i] <= problem.start())
                        .max()
                        .ifPresent(voids::add));
        return voids.size() > known;
    }

    /** What is added goes on lines of its own where it can, since a compile error shows its line. */
    private String java() {
        StringBuilder java = new StringBuilder("(" + Loop.Body.class.getCanonicalName() + ") $loop -> { ");
        java.append("while ($loop.again()) { ");
        StringBuilder ending = new StringBuilder();
        long line = -1;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            boolean last = i == pieces.size() - 1;
            String opening = "";
            String closing = piece.closed() ? " " : "; ";
            if (piece.kind() == Kind.VARIABLE) {
                ending.append(isInitialised(piece) ? "$loop.keep(" + piece.name() + "); " : "");
            } else if (piece.kind() == Kind.EXPRESSION && !voids.contains(i)) {
                opening = last ? "$loop.result(" : "$loop.keep(";
                closing = "); ";
            } else if (piece.kind() == Kind.STATEMENT) {
                // The test hides from the compiler that nothing follows a throw or an endless loop.
                opening = "if (true) { ";
                closing += "} ";
            }
            java.append(opening).append("\n".repeat((int) (piece.line() - line)));
            starts[i] = java.length();
            java.append(piece.text()).append(last ? "\n" : "").append(closing);
            line = lastLine(piece);
        }
        return java.append(ending).append("} return $loop; }").toString();
    }

    private static boolean isInitialised(Piece variable) {
        var tokens = variable.tokens();
        return IntStream.range(1, tokens.size())
                .anyMatch(i -> tokens.get(i).is("=") && tokens.get(i - 1).is(variable.name()));
    }

    private static long lastLine(Piece piece) {
        return piece.line() + piece.text().chars().filter(c -> c == '\n').count();
    }
}
