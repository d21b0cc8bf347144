package rxlab.kernel.internal.jshell;

import java.util.List;
import java.util.function.BooleanSupplier;
import rxlab.kernel.internal.cell.SourceMap;

/** Gets the compiler's own code loaded and compiled. It uses a JShell apart, so no cell can wait for it or notice it. */
public final class Rehearsal {
    private static final List<String> SNIPPETS = List.of(
            "int sum = 20 + 22;",
            "var doubled = Flowable.range(1, 3).map(n -> n * 2);",
            "record Point(int x, String name) {}",
            "void show(List<Point> points) { for (var point : points) System.out.println(\"at \" + point); }");

    private Rehearsal() {}

    /** Asks before each step whether to go on. */
    public static void run(Engine engine, BooleanSupplier goOn) {
        // The real JShell starts first.
        ClassPath classPath = engine.ask(started -> engine.classPath());
        if (!goOn.getAsBoolean()) {
            return;
        }
        try (Workspace apart = new Workspace(classPath, new SourceMap(), List.of())) {
            var unused = new Declarations(apart);
            SNIPPETS.stream().takeWhile(snippet -> goOn.getAsBoolean()).forEach(apart.shell()::eval);
        }
    }
}
