package rxlab.combine;

import static rxlab.combine.internal.Arguments.value;

import rxlab.combine.internal.Hub;

/**
 * Swift's {@code @Published}: a property with a publisher. It emits a value before it stores it, so a subscriber that
 * reads the property sees the old one. Any thread may use it; sets take turns.
 */
public final class Published<T> {
    private final Hub<T> hub;
    private final AnyPublisher<T> publisher;
    private volatile T stored;

    public Published(T initialValue) {
        stored = value(initialValue, "initialValue");
        hub = Hub.remembering(initialValue);
        publisher = Stage.own("PublishedSubject", hub);
    }

    public T get() {
        return stored;
    }

    /** Emits the value, even if it equals the last, and then stores it. */
    public void set(T value) {
        value(value, "value");
        hub.inTurn(() -> {
            hub.send(value);
            // A subscriber may have set another value meanwhile. As in Swift, the outer set has the last word.
            hub.store(value);
            stored = value;
        });
    }

    /**
     * Swift's {@code $property}: the present value, then each change. It never ends. A subscriber with no demand gets
     * only the newest value, with its next request.
     */
    public AnyPublisher<T> publisher() {
        return publisher;
    }

    @Override
    public String toString() {
        return "Published(" + stored + ")";
    }
}
