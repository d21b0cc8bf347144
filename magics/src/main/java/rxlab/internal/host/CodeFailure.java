package rxlab.internal.host;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Code did not compile, threw, or was stopped. Let it pass, and the kernel reports it as the cell's error. */
public class CodeFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CodeFailure(String message, @Nullable Throwable thrown) {
        super(message, thrown);
    }

    /** The very object that the user's code threw; empty when the code did not compile. */
    public Optional<Throwable> thrown() {
        return Optional.ofNullable(getCause());
    }
}
