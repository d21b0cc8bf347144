package rxlab.combine.internal;

import io.reactivex.rxjava3.exceptions.Exceptions;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;

/** Within this package an ending is its error, and a finish is null. */
final class Endings {
    private Endings() {}

    /** Makes a user's custom error; what the supplier throws serves instead. */
    static Throwable customError(Supplier<? extends Throwable> supplier) {
        try {
            return Objects.requireNonNull(supplier.get(), "customError returned null");
        } catch (Throwable thrown) {
            Exceptions.throwIfFatal(thrown);
            return thrown;
        }
    }

    static void signal(Subscriber<?> subscriber, @Nullable Throwable error) {
        if (error == null) {
            subscriber.onComplete();
        } else {
            subscriber.onError(error);
        }
    }
}
