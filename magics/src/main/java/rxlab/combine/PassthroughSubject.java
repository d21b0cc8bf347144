package rxlab.combine;

import rxlab.combine.internal.Hub;

/** A subject that remembers nothing. A subscriber that is late, or has no demand, misses the value. */
public final class PassthroughSubject<T> extends AnySubject<T> {
    public PassthroughSubject() {
        super(Hub.forgetful(), "PassthroughSubject");
    }
}
