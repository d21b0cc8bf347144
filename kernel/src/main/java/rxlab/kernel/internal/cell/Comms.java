package rxlab.kernel.internal.cell;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rxlab.internal.host.Comm;
import rxlab.kernel.internal.wire.IoPub;
import rxlab.kernel.internal.wire.Json;
import rxlab.kernel.internal.wire.Log;
import rxlab.kernel.internal.wire.Message;

/** The open comms, whichever side opened them. */
public final class Comms {
    private static final ThreadLocal<@Nullable Message> ANSWERING = new ThreadLocal<>();

    private final IoPub iopub;
    private final Cells cells;
    private final Map<String, Route> open = new ConcurrentHashMap<>();
    private final Map<String, Function<Message, Consumer<Message>>> targets = new ConcurrentHashMap<>();

    private record Route(String target, @Nullable CellRun cell, Consumer<Message> receiver) {}

    public Comms(IoPub iopub, Cells cells) {
        this.iopub = iopub;
        this.cells = cells;
    }

    /** Lets the front end open comms to a target. The function gives the receiver of each one's later messages. */
    public void accept(String target, Function<Message, Consumer<Message>> opener) {
        targets.put(target, opener);
    }

    /** Routes the front end's messages and its close for a comm to a receiver. */
    public void route(String id, String target, Consumer<Message> receiver) {
        open.put(id, new Route(target, cells.current().orElse(null), receiver));
    }

    /** Sends a comm's open, message or close. Nothing is sent for a comm that is closed. */
    public void send(String type, JsonObject content, JsonObject metadata, List<byte[]> buffers) {
        String id = Json.text(content, "comm_id", "");
        if ((type.equals("comm_close") ? open.remove(id) : open.get(id)) != null) {
            iopub.awaitRoom();
            iopub.publish(parent(), type, content, metadata, buffers);
        }
    }

    /** The open comms of a target, or of all when it is empty, as comm_info lists them. */
    public JsonObject describe(String target) {
        JsonObject found = new JsonObject();
        open.forEach((id, route) -> {
            if (target.isEmpty() || target.equals(route.target())) {
                found.add(id, Json.object("target_name", route.target()));
            }
        });
        return found;
    }

    /** Handles an open, a message or a close from the front end. */
    public void receive(Message message) {
        String id = Json.text(message.content(), "comm_id", "");
        ANSWERING.set(message);
        try {
            if (message.type().equals("comm_open")) {
                opened(id, message);
                return;
            }
            Route route = message.type().equals("comm_close") ? open.remove(id) : open.get(id);
            if (route == null) {
                Log.warn("Ignored a " + message.type() + " for a comm that is not open.");
            } else {
                cells.runFor(route.cell(), () -> route.receiver().accept(message));
            }
        } finally {
            ANSWERING.remove();
        }
    }

    Comm open(CellRun cell, String target, Map<String, ?> data, Map<String, ?> metadata, Comm.Listener listener) {
        String id = CellRun.newId();
        open.put(id, new Route(target, cell, message -> {
            if (message.type().equals("comm_close")) {
                listener.onClose();
            } else {
                listener.onMessage(Json.plain(Json.member(message.content(), "data")));
            }
        }));
        JsonObject content = Json.object("comm_id", id, "target_name", target, "data", data);
        iopub.awaitRoom();
        iopub.publish(
                cell.request().header(),
                "comm_open",
                content,
                Json.tree(metadata).getAsJsonObject(),
                List.of());
        return new Opened(id);
    }

    private void opened(String id, Message message) {
        String target = Json.text(message.content(), "target_name", "");
        var opener = targets.get(target);
        route(id, target, ignored -> {});
        if (opener == null) {
            new Opened(id).close();
        } else {
            Consumer<Message> receiver = opener.apply(message);
            open.computeIfPresent(id, (key, route) -> new Route(target, route.cell(), receiver));
        }
    }

    private JsonObject parent() {
        Message message = ANSWERING.get();
        return message != null
                ? message.header()
                : cells.current().map(cell -> cell.request().header()).orElseGet(JsonObject::new);
    }

    private final class Opened implements Comm {
        private final String id;

        Opened(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public void send(Map<String, ?> data, List<ByteBuffer> buffers) {
            List<byte[]> copies = buffers.stream().map(Opened::copy).toList();
            Comms.this.send("comm_msg", Json.object("comm_id", id, "data", data), new JsonObject(), copies);
        }

        @Override
        public void close() {
            Comms.this.send("comm_close", Json.object("comm_id", id, "data", Map.of()), new JsonObject(), List.of());
        }

        private static byte[] copy(ByteBuffer buffer) {
            byte[] bytes = new byte[buffer.remaining()];
            buffer.duplicate().get(bytes);
            return bytes;
        }
    }
}
