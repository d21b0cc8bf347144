package rxlab.combine;

import static rxlab.combine.internal.Arguments.given;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rxlab.combine.internal.Buffer;

/** What {@code buffer} does with a value that finds it full. */
public final class BufferingStrategy {
    /** Rejects the arrival. */
    public static final BufferingStrategy DROP_NEWEST = new BufferingStrategy(false, null);

    /** Makes room by dropping the value that has waited longest. */
    public static final BufferingStrategy DROP_OLDEST = new BufferingStrategy(true, null);

    private final boolean dropsOldest;
    private final @Nullable Supplier<? extends Throwable> error;

    private BufferingStrategy(boolean dropsOldest, @Nullable Supplier<? extends Throwable> error) {
        this.dropsOldest = dropsOldest;
        this.error = error;
    }

    /** Cancels upstream. The next request gets as many held values as it asks for, and then this error. */
    public static BufferingStrategy customError(Supplier<? extends Throwable> error) {
        return new BufferingStrategy(false, given(error, "error"));
    }

    Buffer.Policy policy(int size, boolean keepsFull) {
        return new Buffer.Policy(size, keepsFull, dropsOldest, error);
    }
}
