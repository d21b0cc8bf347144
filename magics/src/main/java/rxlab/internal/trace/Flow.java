package rxlab.internal.trace;

import java.util.List;
import java.util.Set;

/**
 * Where values are known for certain to have gone.
 *
 * @param dropped the values that the next operator did not pass on
 */
public record Flow(List<Link> links, Set<Point> dropped) {
    public static final Flow UNKNOWN = new Flow(List.of(), Set.of());

    /** A value by its lane's id and its index, or the lane's start. */
    public record Point(int lane, long index) {
        public static final long START = -1;
    }

    /** A value, and a value or inner stream that came of it. */
    public record Link(Point from, Point to) {}
}
