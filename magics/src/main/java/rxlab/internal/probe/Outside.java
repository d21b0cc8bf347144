package rxlab.internal.probe;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Counts a run's open sources that something other than a scheduler may drive, which a virtual clock must allow for. */
public final class Outside {
    private final AtomicInteger answers = new AtomicInteger();
    private final AtomicInteger callbacks = new AtomicInteger();
    private final AtomicInteger opened = new AtomicInteger();
    private volatile boolean heard;
    private volatile String latest = "";

    /** Whether a source is open that a real thread is sure to end: a future, a request, a foreign publisher. */
    public boolean awaitsAnswer() {
        return answers.get() > 0;
    }

    /** Whether a source is open that any code may feed: a create, a subject. */
    public boolean awaitsCallback() {
        return callbacks.get() > 0;
    }

    /** Whether there was such a source, and none sent anything. */
    public boolean silentCallback() {
        return opened.get() > 0 && !heard;
    }

    void heard() {
        heard = true;
    }

    /** How many such sources there have been. */
    public int opened() {
        return opened.get();
    }

    /** The name of the last one to be opened. */
    public String latest() {
        return latest;
    }

    /** If the stage is such a source, counts it and returns the counter to lower when it ends. */
    @Nullable
    AtomicInteger open(Object stage, String name) {
        String type = stage.getClass().getSimpleName();
        AtomicInteger counter = null;
        if (type.endsWith("FromCompletionStage") || type.endsWith("FromPublisher") || name.equals("dataTask")) {
            counter = answers;
        } else if (type.endsWith("Create") || name.equals("future") || name.matches(".*(Subject|Processor)")) {
            counter = callbacks;
        }
        if (counter != null) {
            counter.incrementAndGet();
            opened.incrementAndGet();
            latest = name;
        }
        return counter;
    }
}
