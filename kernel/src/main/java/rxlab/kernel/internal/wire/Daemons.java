package rxlab.kernel.internal.wire;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Makes the kernel's own threads. */
public final class Daemons {
    private Daemons() {}

    /** One turn of a loop that lasts as long as the kernel. */
    public interface Turn {
        void run() throws Exception;
    }

    public static Thread start(String name, Runnable job) {
        Thread thread = thread(name, job);
        thread.start();
        return thread;
    }

    /** Repeats a turn for good. Nothing that one turn throws, a full heap included, ends the loop. */
    public static void loop(String name, Turn turn) {
        start(name, () -> {
            while (true) {
                try {
                    turn.run();
                } catch (OutOfMemoryError e) {
                    // A cell has filled the heap and will be told so; even logging would fail now.
                    Thread.onSpinWait();
                } catch (Throwable e) {
                    Log.warn("The " + name + " thread goes on after a fault.", e);
                }
            }
        });
    }

    public static ExecutorService executor(String name) {
        return Executors.newSingleThreadExecutor(job -> thread(name, job));
    }

    private static Thread thread(String name, Runnable job) {
        Thread thread = new Thread(null, job, "rxlab-" + name, 8L << 20, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(Daemons.class.getClassLoader());
        return thread;
    }
}
