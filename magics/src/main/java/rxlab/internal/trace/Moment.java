package rxlab.internal.trace;

import java.util.Comparator;

/**
 * When and where a signal happened.
 *
 * @param time nanoseconds since subscription
 * @param order its place among all the run's signals, which tells apart those of one instant
 * @param thread the thread's name; empty when RxLab itself sent the signal from a timer
 */
public record Moment(long time, long order, String thread) implements Comparable<Moment> {
    private static final Comparator<Moment> IN_ORDER =
            Comparator.comparingLong(Moment::time).thenComparingLong(Moment::order);

    @Override
    public int compareTo(Moment other) {
        return IN_ORDER.compare(this, other);
    }
}
