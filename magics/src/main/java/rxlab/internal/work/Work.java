package rxlab.internal.work;

import org.jspecify.annotations.Nullable;
import rxlab.internal.host.Cell;

/** On whose behalf a thread runs. It travels with each scheduled task, because pooled threads outlive cells. */
public record Work(Cell cell) {
    private static final ThreadLocal<@Nullable Work> CURRENT = new ThreadLocal<>();

    /** Null on a thread that nobody has handed work to, such as one that a user started. */
    public static @Nullable Work current() {
        return CURRENT.get();
    }

    /** Makes this the thread's work, and returns the earlier one to {@link #restore}. */
    public @Nullable Work enter() {
        Work earlier = CURRENT.get();
        CURRENT.set(this);
        return earlier;
    }

    public static void restore(@Nullable Work earlier) {
        CURRENT.set(earlier);
    }
}
