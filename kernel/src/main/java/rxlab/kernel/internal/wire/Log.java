package rxlab.kernel.internal.wire;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The kernel's own log, which is the server's terminal. {@code System.err} belongs to the cells. */
public final class Log {
    private static final PrintStream TERMINAL =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

    private Log() {}

    public static void warn(String message) {
        TERMINAL.println("[RxLab] " + message);
    }

    public static void warn(String message, Throwable cause) {
        warn(message);
        cause.printStackTrace(TERMINAL);
    }
}
