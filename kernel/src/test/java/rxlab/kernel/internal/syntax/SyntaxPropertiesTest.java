package rxlab.kernel.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SyntaxPropertiesTest {
    @Property(seed = "1", tries = 300)
    void validJavaHasNoMagicAndSplitsIntoItsStatements(@ForAll("statements") List<String> statements)
            throws IOException {
        String cell = String.join("\n", statements);
        assertThat(syntaxErrors(cell)).as("the generator makes valid Java").isEmpty();

        Lexer.Lexed lexed = Lexer.lex(cell);

        assertThat(lexed.text()).isEqualTo(cell);
        assertThat(lexed.tokens()).noneMatch(token -> token.kind() == Token.Kind.MAGIC);
        assertThat(Splitter.split(lexed)).hasSameSizeAs(statements);
    }

    @Property(seed = "2", tries = 3_000)
    void anyTextSplitsWithNoTokenLost(@ForAll("noise") String cell) {
        Lexer.Lexed lexed = Lexer.lex(cell);

        List<Token> kept = Splitter.split(lexed).stream()
                .flatMap(piece -> piece.tokens().stream())
                .toList();

        assertThat(kept.stream().filter(token -> !token.is(";")))
                .isEqualTo(
                        lexed.tokens().stream().filter(token -> !token.is(";")).toList());
    }

    @Provide
    Arbitrary<List<String>> statements() {
        return fill(
                        "int v =~#;",
                        "v %=~#;",
                        "f(#,~#);",
                        "String~s = \"\" +~#;",
                        "if (# > 0)~f();~else~{ v = #; }",
                        "for (;;)~{~f(#); }",
                        "do~f(#);~while (v > 0);",
                        "class C~{ int m() { return #; } }")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Provide
    Arbitrary<String> noise() {
        String words =
                "%a %% % /a / /* */ // \" \"\"\" ' \\ ( ) { } [ ] < > ; = . , @ : - a A 1 😀 if else do try catch "
                        + "for switch class record import new instanceof static non sealed";
        return Combinators.combine(Arbitraries.of(words.split(" ", -1)), Arbitraries.of("", " ", "\n"))
                .as(String::concat)
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    private static Arbitrary<String> expression() {
        Arbitrary<String> atom = Arbitraries.of(
                "vars",
                "4",
                "'%'",
                "'\"'",
                "\"= %time \\\" %d\"",
                "\"\"\"\n%vars\n%%rx \\\"\"\"\n/vars\"\"\"",
                "a[0]",
                "i++");
        return Arbitraries.lazyOf(
                () -> atom,
                () -> atom,
                () -> atom,
                () -> fill("#~%vars", "#~/vars", "#~%~#", "#~%time instanceof~Integer"),
                () -> fill("(int)~(#)", "(long)~vars", "f(#)~.g()", "new~int[] {#}~.length"),
                () -> fill("switch (v)~{ default -> #; }~%vars"));
    }

    /** In a template, # is an expression and ~ is a gap between tokens. */
    private static Arbitrary<String> fill(String... templates) {
        Arbitrary<String> gap = Arbitraries.of(" ", "\n", "\n  ", " // = %d\n", " /*\n%vars\n*/ ");
        return Arbitraries.of(templates).flatMap(template -> {
            Arbitrary<String> text = Arbitraries.just("");
            for (String part : template.split("(?=[#~])|(?<=[#~])", -1)) {
                Arbitrary<String> next =
                        part.equals("#") ? expression() : part.equals("~") ? gap : Arbitraries.just(part);
                text = Combinators.combine(text, next).as(String::concat);
            }
            return text;
        });
    }

    private static List<?> syntaxErrors(String statements) throws IOException {
        JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///T.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return "class T { void t() {\n" + statements + "\n} }";
            }
        };
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        var task = ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, errors, List.of("-proc:none"), null, List.of(file));
        ((JavacTask) task).parse();
        return errors.getDiagnostics();
    }
}
