package rxlab.internal.probe;

import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import rxlab.internal.host.Location;

/**
 * The call in the user's code that assembled a stage.
 *
 * @param name the method that was called, or the class if it was a constructor
 * @param site null if RxJava assembled the stage on its own, while subscribing or emitting
 * @param route a hash of the library's frames, which tells apart the stages that one call assembles
 */
record Call(String name, @Nullable Site site, int route) {
    static final Call INTERNAL = new Call("", null, 0);

    /**
     * A place in bytecode.
     *
     * @param inLambda whether it lies in a lambda that the user typed
     * @param location null outside cells
     * @param neighbours the offsets of all calls of this name that were seen on the same line of the same method
     */
    record Site(
            String method,
            int offset,
            boolean inLambda,
            @Nullable Location location,
            NavigableSet<Integer> neighbours) {}

    /**
     * Whether this stage is a part of the call that gave the other, as merge's array is a part of merge. The same route
     * again means that the call itself was made again, in a loop or a method.
     */
    boolean isPartOf(@Nullable Call head) {
        return site == null
                || (head != null
                        && head.site != null
                        && site.method.equals(head.site.method)
                        && site.offset == head.site.offset
                        && route != head.route);
    }
}
