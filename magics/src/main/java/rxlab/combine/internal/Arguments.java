package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;

/** Checks arguments at the door. A refusal names the operator that the user called, and its parameter. */
public final class Arguments {
    private static final String FACADE = "rxlab.combine";

    private Arguments() {}

    public static <T> T given(@Nullable T value, String name) {
        if (value == null) {
            throw new NullPointerException(operator() + ": " + name + " is null");
        }
        return value;
    }

    /** Checks a stream's value, for which there is a stand-in for null. */
    public static <T> T value(@Nullable T value, String name) {
        if (value == null) {
            throw new NullPointerException(operator() + ": " + name
                    + " is null. A stream cannot carry null: write Swift's nil as Optional.empty().");
        }
        return value;
    }

    /** Copies values, so that later changes to the original are not seen. */
    public static <T> List<T> values(@Nullable Iterable<? extends T> values, String name) {
        List<T> copy = new ArrayList<>();
        for (T value : given(values, name)) {
            copy.add(value != null ? value : value(value, name + "[" + copy.size() + "]"));
        }
        return copy;
    }

    public static <T> Flowable<T> publisher(@Nullable Publisher<? extends T> publisher, String name) {
        return Backed.flowableOf(given(publisher, name));
    }

    public static <T> List<Flowable<T>> publishers(
            @Nullable Iterable<? extends Publisher<? extends T>> publishers, String name) {
        List<Flowable<T>> flowables = new ArrayList<>();
        for (Publisher<? extends T> publisher : given(publishers, name)) {
            flowables.add(publisher(publisher, name + "[" + flowables.size() + "]"));
        }
        return flowables;
    }

    public static int atLeast(int least, int value, String name) {
        if (value < least) {
            throw refusal(name + " must be at least " + least + ", but is " + value);
        }
        return value;
    }

    /** A duration of zero or more, in nanoseconds; one too long to count becomes the longest. */
    public static long nanos(@Nullable Duration duration, String name) {
        Duration checked = given(duration, name);
        if (checked.isNegative()) {
            throw refusal(name + " must not be negative, but is " + checked);
        }
        return TimeUnit.NANOSECONDS.convert(checked);
    }

    public static long positiveNanos(@Nullable Duration duration, String name) {
        long nanos = nanos(duration, name);
        if (nanos == 0) {
            throw refusal(name + " must be longer than zero");
        }
        return nanos;
    }

    public static IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(operator() + ": " + reason);
    }

    // Reading the name off the stack costs nothing until a call is refused, and stays right when overloads delegate.
    private static String operator() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.dropWhile(frame -> !inFacade(frame))
                        .takeWhile(Arguments::inFacade)
                        .reduce((inner, outer) -> outer))
                .map(frame -> frame.getMethodName().equals("<init>")
                        ? frame.getDeclaringClass().getSimpleName()
                        : frame.getMethodName())
                .orElse("Combine");
    }

    private static boolean inFacade(StackWalker.StackFrame frame) {
        return frame.getDeclaringClass().getPackageName().equals(FACADE);
    }
}
