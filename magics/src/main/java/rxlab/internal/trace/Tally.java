package rxlab.internal.trace;

import rxlab.Ending;

/** A count of streams that have no lane of their own, by how they ended, and of their values. */
public record Tally(long streams, long finished, long failed, long cancelled, long values) {
    public static final Tally ZERO = new Tally(0, 0, 0, 0, 0);

    public static Tally of(Ending ending, long values) {
        return new Tally(
                1,
                ending == Ending.FINISHED ? 1 : 0,
                ending == Ending.FAILED ? 1 : 0,
                ending == Ending.CANCELLED ? 1 : 0,
                values);
    }

    public Tally plus(Tally other) {
        return new Tally(
                streams + other.streams,
                finished + other.finished,
                failed + other.failed,
                cancelled + other.cancelled,
                values + other.values);
    }
}
