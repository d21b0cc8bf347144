package rxlab.marbles.internal;

/** From when to when a subscription lasts, in nanoseconds. */
public record Stay(long from, long to) {
    static final long NEVER = Long.MAX_VALUE;
}
