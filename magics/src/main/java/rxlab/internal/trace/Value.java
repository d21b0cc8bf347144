package rxlab.internal.trace;

import org.jspecify.annotations.Nullable;

/**
 * One value of a lane.
 *
 * @param index its place in the lane, from 0
 * @param frozen its text when it was emitted; null if it cannot change, so that the text can wait until it is needed
 */
public record Value(
        long index, Moment at, Object object, @Nullable String frozen) {
    public String text() {
        return frozen != null ? frozen : ValueText.of(object);
    }

    /** The value as a number to plot, or NaN. */
    public double number() {
        return ValueText.number(object);
    }
}
