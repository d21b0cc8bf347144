package rxlab.combine;

import io.reactivex.rxjava3.flowables.ConnectableFlowable;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import rxlab.combine.internal.Multicast;

/** A shared stream that is silent until it is connected. Subscribe first, then connect. */
public final class ConnectablePublisher<T> extends AnyPublisher<T> {
    private final Multicast<T> multicast;

    ConnectablePublisher(Multicast<T> multicast, String description) {
        super(RxJavaPlugins.onAssembly(multicast), description);
        this.multicast = multicast;
    }

    /**
     * Starts the flow, until the handle is cancelled. Each call subscribes anew, so two connections double the values.
     */
    public AnyCancellable connect() {
        return AnyCancellable.of(multicast.open());
    }

    /** Connects for the first subscriber, and disconnects when the last one cancels. */
    public AnyPublisher<T> autoconnect() {
        return rx(description, ((ConnectableFlowable<T>) flowable).refCount());
    }
}
