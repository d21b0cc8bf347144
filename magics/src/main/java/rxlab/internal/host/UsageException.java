package rxlab.internal.host;

/** The user asked for something that cannot be done. The message, shown with no stack, names the cause and the mend. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message, null, false, false);
    }
}
