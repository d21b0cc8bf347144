package rxlab.combine;

/** How {@code buffer} fills itself. */
public enum PrefetchStrategy {
    /**
     * Asks for the buffer's size, then for one more for each value delivered. A source that obeys never overflows it.
     */
    KEEP_FULL,

    /** Asks for everything at once, as Combine does in spite of the name. */
    BY_REQUEST
}
