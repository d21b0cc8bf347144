package rxlab.kernel.internal.cell;

/** Thrown in place of ending the JVM. It is an error so that code which meant to end does not catch it and go on. */
public final class ExitRefused extends Error {
    private static final long serialVersionUID = 1L;

    ExitRefused(String call, int status) {
        super(call + "(" + status + ") was refused: it would end the kernel and lose every variable. "
                + "To start afresh, use %reset or restart the kernel.");
    }
}
