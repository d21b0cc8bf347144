package rxlab.kernel.internal.cell;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rxlab.internal.host.Comm;
import rxlab.kernel.internal.wire.IoPub;
import rxlab.kernel.internal.wire.Json;
import rxlab.kernel.internal.wire.Message;

/** The comms that cells have opened. */
public final class Comms {
    private static final ThreadLocal<@Nullable Message> ANSWERING = new ThreadLocal<>();

    private final IoPub iopub;
    private final Cells cells;
    private final Map<String, Channel> open = new ConcurrentHashMap<>();

    public Comms(IoPub iopub, Cells cells) {
        this.iopub = iopub;
        this.cells = cells;
    }

    /** The open comms of a target, or of all when it is empty, as comm_info lists them. */
    public JsonObject describe(String target) {
        JsonObject found = new JsonObject();
        open.forEach((id, channel) -> {
            if (target.isEmpty() || target.equals(channel.target)) {
                found.add(id, Json.object("target_name", channel.target));
            }
        });
        return found;
    }

    /** Handles an open, a message or a close from the front end. */
    public void receive(Message message) {
        String id = Json.text(message.content(), "comm_id", "");
        if (message.type().equals("comm_open")) {
            // The kernel offers no targets. Told so, ipywidgets asks each control for its state instead.
            iopub.publish(message.header(), "comm_close", Json.object("comm_id", id, "data", Map.of()));
            return;
        }
        boolean closes = message.type().equals("comm_close");
        Channel channel = closes ? open.remove(id) : open.get(id);
        if (channel == null) {
            // The front end sent it before it heard of the close.
            return;
        }
        Map<String, ?> data = Json.plain(Json.member(message.content(), "data"));
        ANSWERING.set(message);
        try {
            cells.runFor(channel.cell, closes ? channel.listener::onClose : () -> channel.listener.onMessage(data));
        } finally {
            ANSWERING.remove();
        }
    }

    Comm open(CellRun cell, String target, Map<String, ?> data, Map<String, ?> metadata, Comm.Listener listener) {
        Channel channel = new Channel(cell, target, listener);
        open.put(channel.id, channel);
        JsonObject content = Json.object("comm_id", channel.id, "target_name", target, "data", data);
        channel.publish("comm_open", content, Json.tree(metadata).getAsJsonObject(), List.of());
        return channel;
    }

    private final class Channel implements Comm {
        private final String id = CellRun.newId();
        private final CellRun cell;
        private final String target;
        private final Listener listener;

        Channel(CellRun cell, String target, Listener listener) {
            this.cell = cell;
            this.target = target;
            this.listener = listener;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public void send(Map<String, ?> data, List<ByteBuffer> buffers) {
            if (open.containsKey(id)) {
                List<byte[]> copies = buffers.stream().map(Channel::copy).toList();
                publish("comm_msg", Json.object("comm_id", id, "data", data), new JsonObject(), copies);
            }
        }

        @Override
        public void close() {
            if (open.remove(id) != null) {
                publish("comm_close", Json.object("comm_id", id, "data", Map.of()), new JsonObject(), List.of());
            }
        }

        void publish(String type, JsonObject content, JsonObject metadata, List<byte[]> buffers) {
            Message answered = ANSWERING.get();
            Message parent = answered != null
                    ? answered
                    : CellThread.runningCell().orElse(cell).request();
            iopub.awaitRoom();
            iopub.publish(parent.header(), type, content, metadata, buffers);
        }

        private static byte[] copy(ByteBuffer buffer) {
            byte[] bytes = new byte[buffer.remaining()];
            buffer.duplicate().get(bytes);
            return bytes;
        }
    }
}
