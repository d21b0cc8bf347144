package rxlab.install.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How the JVM is started, for the jar and for the pip package alike. */
final class Launch {
    private static final String MAIN_CLASS = "rxlab.kernel.internal.Main";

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

    /** All that stands between java and the connection file. Java takes "/" in a path on every system. */
    static List<String> arguments(Bundle bundle, String home, String pathSeparator) throws IOException {
        String lib = home + "/" + Bundle.LIB + "/";
        List<String> arguments = new ArrayList<>(JVM_FLAGS);
        if (bundle.kernelIsAgent()) {
            arguments.add("-javaagent:" + lib + bundle.kernelJar());
        }
        arguments.add("-cp");
        arguments.add(bundle.jars().stream().map(jar -> lib + jar).collect(joining(pathSeparator)));
        arguments.add(MAIN_CLASS);
        return arguments;
    }
}
