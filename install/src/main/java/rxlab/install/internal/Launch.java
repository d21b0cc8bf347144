package rxlab.install.internal;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command that starts the kernel. */
final class Launch {
    static final String MAIN_CLASS = "rxlab.kernel.internal.Main";

    /** No -Xmx here: it would override the cap that a user or a hub sets in JDK_JAVA_OPTIONS. */
    private static final List<String> JVM_FLAGS = List.of(
            // A notebook's heap is small, and this collector starts soonest and holds least.
            "-XX:+UseSerialGC",
            "-Xms32m",
            // With that collector a compiled int loop has no safepoint, so an interrupt could not reach it.
            "-XX:+UseCountedLoopSafepoints",
            "-XX:LoopStripMiningIter=1000",
            // A learner needs the line of an exception however often it has been thrown.
            "-XX:-OmitStackTraceInFastThrow",
            // Java 17 would otherwise follow the locale, unlike every later release.
            "-Dfile.encoding=UTF-8");

    private Launch() {}

    /** The kernelspec's argv, for a copy of the bundle in {@code home}. */
    static List<String> command(Bundle bundle, Path home) throws IOException {
        Path lib = home.resolve(Bundle.LIB);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JVM_FLAGS);
        if (bundle.kernelIsAgent()) {
            command.add("-javaagent:" + lib.resolve(bundle.kernelJar()));
        }
        command.add("-cp");
        command.add(
                bundle.jars().stream().map(jar -> lib.resolve(jar).toString()).collect(joining(File.pathSeparator)));
        command.add(MAIN_CLASS);
        command.add("{connection_file}");
        return command;
    }
}
