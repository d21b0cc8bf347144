package rxlab.kernel.internal.jshell;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.TypeDeclSnippet;
import jdk.jshell.VarSnippet;

/** Lists what the cells have declared, oldest first. */
public final class Catalog {
    private final Engine engine;

    /**
     * A declaration.
     *
     * @param detail a variable's type, a method's signature, or a type's kind
     * @param origin the cell or file that declared it
     * @param trouble why it cannot be used; empty if it can
     */
    public record Entry(String name, String detail, String origin, String source, String trouble) {}

    public Catalog(Engine engine) {
        this.engine = engine;
    }

    public List<Entry> variables() {
        return list(VarSnippet.class, VarSnippet::typeName);
    }

    public List<Entry> methods() {
        return list(MethodSnippet.class, method -> {
            String result = method.signature().substring(method.signature().lastIndexOf(')') + 1);
            return result + " " + method.name() + "(" + method.parameterTypes().replaceAll(",\\s*", ", ") + ")";
        });
    }

    public List<Entry> types() {
        return list(
                TypeDeclSnippet.class,
                type -> type.subKind()
                        .name()
                        .replaceFirst("(_TYPE)?_SUBKIND", "")
                        .toLowerCase(Locale.ROOT));
    }

    public List<String> defaultImports() {
        return engine.ask(now -> now.declarations().defaultImports());
    }

    public List<String> usersImports() {
        return engine.ask(now -> now.declarations().usersImports());
    }

    private <S extends DeclarationSnippet> List<Entry> list(Class<S> kind, Function<S, String> detail) {
        return engine.ask(now -> now.workspace().origins().entrySet().stream()
                .filter(entry -> kind.isInstance(entry.getKey()))
                .filter(entry -> entry.getKey().subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND)
                .map(entry -> {
                    S snippet = kind.cast(entry.getKey());
                    boolean usable = now.workspace().shell().status(snippet) == Snippet.Status.VALID;
                    return new Entry(
                            snippet.name(),
                            Names.brief(detail.apply(snippet)),
                            entry.getValue().script().label(),
                            snippet.source(),
                            usable ? "" : now.declarations().waiting(snippet));
                })
                .toList());
    }
}
