package rxlab.internal.host;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** A two-way channel to the front end. Any thread may use it. */
public interface Comm {
    String id();

    void send(Map<String, ?> data, List<ByteBuffer> buffers);

    void close();

    /** Hears the front end, also while a cell runs. It is called on a kernel thread, so it must not block. */
    interface Listener {
        /** What is sent on the channel during this call counts as the answer to this message. */
        void onMessage(Map<String, ?> data);

        default void onClose() {}
    }
}
