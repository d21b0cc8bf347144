package rxlab.marbles.internal;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import rxlab.internal.work.Work;

/** What a marble source needs to know of the run that subscribes to it. */
public final class Runs {
    private static final Map<Work, Long> FRAMES = Collections.synchronizedMap(new WeakHashMap<>());
    private static final ThreadLocal<Boolean> FIRST_IN_FRAME = ThreadLocal.withInitial(() -> false);

    private Runs() {}

    /** Sets the nanoseconds of a frame for the sources that this work subscribes to. */
    public static void setFrame(Work work, long nanos) {
        FRAMES.put(work, nanos);
    }

    static long frame() {
        return FRAMES.getOrDefault(Work.current(), Notation.FRAME);
    }

    /** As in RxJS, an assertion's own subscription comes before a hot source's events of that frame, and any other after. */
    static void subscribeFirstInFrame(Runnable subscribe) {
        FIRST_IN_FRAME.set(true);
        try {
            subscribe.run();
        } finally {
            FIRST_IN_FRAME.remove();
        }
    }

    static boolean isFirstInFrame() {
        return FIRST_IN_FRAME.get();
    }
}
