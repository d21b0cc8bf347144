package rxlab;

/** How a stream, or one stage of it, ended. */
public enum Ending {
    /** It completed. */
    FINISHED,
    /** It signalled an error. */
    FAILED,
    /** Its subscriber cancelled it. */
    CANCELLED,
    /** It has not ended. */
    OPEN
}
