package rxlab.kernel.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SplitterTest {
    /** Each piece as its kind, a space and its text. */
    static Stream<List<String>> cells() {
        return Stream.of(
                List.of("EXPRESSION a\n  .b()\n\n  // why\n  .c()", "EXPRESSION d.e()", "EXPRESSION f", "EXPRESSION g"),
                List.of("EXPRESSION Flowable.just(1)", "EXPRESSION Flowable.just(2)"),
                List.of("EXPRESSION FIRST", "EXPRESSION second", "STATEMENT third = 3"),
                List.of("EXPRESSION (int)\nc", "EXPRESSION a +\nb", "EXPRESSION d\ninstanceof E", "EXPRESSION f++"),
                List.of("VARIABLE Map<String, List<int[]>>\n  m = new HashMap<>()", "EXPRESSION a < b"),
                List.of(
                        "VARIABLE final int[] a = {1, 2}, b;",
                        "VARIABLE Runnable r = () -> {}",
                        "STATEMENT a[0] >>= 1"),
                List.of("METHOD @Deprecated\nstatic <T extends A & B> T\nf(T t) throws E { }", "EXPRESSION f(1)"),
                List.of("TYPE sealed interface S permits R {}", "TYPE record R<T>(T t) {}", "TYPE @interface A {}"),
                List.of("VARIABLE int record = 1;", "EXPRESSION record", "EXPRESSION String.class"),
                List.of("STATEMENT if (a)\n b();\nelse if (c) { }\nelse\n d();", "STATEMENT do { } while (a);"),
                List.of("STATEMENT try (var a = b()) { }\ncatch (E e) { }\nfinally { }", "STATEMENT out: for (;;) { }"),
                List.of("IMPORT import a.b.*", "MAGIC %vars", "IMPORT import static\n a.B.c;", "EXPRESSION c"),
                List.of(
                        "EXPRESSION a()",
                        "MAGIC %maven g:a:1 // it's here",
                        "VARIABLE var j = %jars *.jar",
                        "MAGIC /vars"),
                List.of("STATEMENT for (;;) { }", "MAGIC %vars", "STATEMENT throw\n e"));
    }

    @ParameterizedTest
    @MethodSource("cells")
    void piecesOnSeparateLinesComeApartAgain(List<String> pieces) {
        String cell = String.join(
                "\n", pieces.stream().map(piece -> piece.split(" ", 2)[1]).toList());

        assertThat(split(cell)).map(piece -> piece.kind() + " " + piece.text()).isEqualTo(pieces);
    }

    @Test
    void anExpressionLosesItsSemicolonAndKeepsItsLine() {
        assertThat(split("a;;\n\n/* \n */ b; c"))
                .map(piece -> piece.line() + piece.text())
                .containsExactly("0a", "3b", "3c");
    }

    @Test
    void endlessNestingDoesNotOverflowTheStack() {
        assertThat(split("if (a) ".repeat(100_000) + "b();")).hasSize(1);
    }

    private static List<Piece> split(String cell) {
        return Splitter.split(Lexer.lex(cell));
    }
}
