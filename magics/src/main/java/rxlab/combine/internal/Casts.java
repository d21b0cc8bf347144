package rxlab.combine.internal;

import java.util.List;
import java.util.Optional;
import org.reactivestreams.Publisher;

/** What Swift checks with a {@code where} clause on the output type, and Java can check only as each value comes. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public final class Casts {
    private Casts() {}

    public static <R> Optional<R> optional(Object value) {
        return require(Optional.class, value, "replaceNil needs Optional values", "Swift's nil is Optional.empty().");
    }

    public static <R> Publisher<R> publisher(Object value) {
        return require(
                Publisher.class, value, "switchToLatest needs a stream of publishers", "Map each value to one first.");
    }

    public static boolean lessThan(Object a, Object b) {
        Comparable<Object> comparable =
                require(Comparable.class, a, "min and max need Comparable values", "Use minBy or maxBy.");
        return comparable.compareTo(b) < 0;
    }

    /** One column of a row from {@code zip} or {@code combineLatest}, whose signature fixes its type. */
    public static <R> R column(List<Object> row, int index) {
        return (R) row.get(index);
    }

    private static <R> R require(Class<?> type, Object value, String need, String mend) {
        if (!type.isInstance(value)) {
            throw new ClassCastException(
                    need + ", but got a value of type " + value.getClass().getSimpleName() + ". " + mend);
        }
        return (R) value;
    }
}
