package rxlab.internal.host;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What some code gave.
 *
 * @param expressions its top-level expressions that have a value, in order; no declarations or assignments
 * @param result the last of them, if it ends the code
 */
public record Evaluation(List<Expression> expressions, Optional<Expression> result) {
    /** An expression as typed, and its value. */
    public record Expression(Code code, @Nullable Object value) {}
}
