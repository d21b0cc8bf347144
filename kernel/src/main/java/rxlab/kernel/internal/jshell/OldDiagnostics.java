package rxlab.kernel.internal.jshell;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import rxlab.kernel.internal.wire.Log;

/**
 * Empties the diagnostics that nobody will read again. JShell keeps every snippet for good, with no way to let one go, and
 * each diagnostic holds on to the whole compiler that made it.
 */
final class OldDiagnostics {
    private OldDiagnostics() {}

    static void release(JShell shell, Instrumentation agent) {
        Map<String, Set<Module>> opened =
                Map.of(Snippet.class.getPackageName(), Set.of(OldDiagnostics.class.getModule()));
        agent.redefineModule(Snippet.class.getModule(), Set.of(), Map.of(), opened, Set.of(), Map.of());
        try {
            Field field = Snippet.class.getDeclaredField("diagnostics");
            field.setAccessible(true);
            for (Snippet snippet : shell.snippets().toList()) {
                Snippet.Status status = shell.status(snippet);
                if ((status == Snippet.Status.VALID || !status.isActive())
                        && field.get(snippet) instanceof List<?> list) {
                    list.clear();
                }
            }
        } catch (ReflectiveOperationException | UnsupportedOperationException e) {
            Log.warn("On this Java, the compiler's memory cannot be freed: " + e);
        }
    }
}
