package rxlab.kernel.internal.jshell;

import java.util.List;
import java.util.Map;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import rxlab.kernel.internal.syntax.Lexer;
import rxlab.kernel.internal.syntax.Token;

/**
 * Lets a method call another overload of its name, which JShell 17 rejects: it compiles the new method alone, where its
 * name hides the others. It does compile them together when a method replaces one that the others depend on. So each of
 * them is first declared, for a moment, with a body that uses the name.
 */
final class Overloads {
    private Overloads() {}

    /** Compiles a fragment, and tries again in that way if it is a method with overloads that did not compile. */
    static List<SnippetEvent> compile(Workspace workspace, Fragment fragment) {
        List<SnippetEvent> events = workspace.compile(fragment);
        if (events.isEmpty()
                || !(events.get(0).snippet() instanceof MethodSnippet method)
                || workspace.shell().status(method) == Snippet.Status.VALID) {
            return events;
        }
        List<Fragment> others = workspace.origins().entrySet().stream()
                .filter(entry -> entry.getKey() instanceof MethodSnippet other
                        && other.name().equals(method.name())
                        && !other.equals(method))
                .map(Map.Entry::getValue)
                .toList();
        if (others.isEmpty()) {
            return events;
        }
        for (Fragment other : others) {
            workspace.compile(withBody(other, "{ Object $used = " + method.name() + "; throw null; }"));
            workspace.compile(other);
        }
        Snippet stub =
                workspace.compile(withBody(fragment, "{ throw null; }")).get(0).snippet();
        if (workspace.shell().status(stub).isDefined()) {
            workspace.store().freeze(workspace.wrapperOf(stub));
        }
        return workspace.compile(fragment);
    }

    private static Fragment withBody(Fragment method, String body) {
        int depth = 0;
        for (Token token : Lexer.lex(method.text()).tokens()) {
            if (depth == 0 && token.is("{")) {
                return method.withText(method.text().substring(0, token.start()) + body);
            }
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        }
        return method;
    }
}
