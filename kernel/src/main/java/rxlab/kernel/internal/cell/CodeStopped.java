package rxlab.kernel.internal.cell;

/** Unwinds code that was told to stop. Stream libraries pass this kind of error on, where they would retry another. */
public final class CodeStopped extends VirtualMachineError {
    private static final long serialVersionUID = 1L;

    public CodeStopped() {
        super("The code was stopped.");
    }
}
