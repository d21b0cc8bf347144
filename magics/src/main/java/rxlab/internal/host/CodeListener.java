package rxlab.internal.host;

/** Hears, on the running thread, when the user's code runs, so that the compiler's time can be told from it. */
public interface CodeListener {
    CodeListener NONE = new CodeListener() {};

    default void codeStarts() {}

    default void codeStops() {}
}
