package rxlab.internal.practice;

import java.util.Map;

/** A request that gets an error status, and a sentence that says why. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    Response response() {
        return Response.json(status, Map.of("error", String.valueOf(getMessage())));
    }
}
