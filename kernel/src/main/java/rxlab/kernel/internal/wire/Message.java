package rxlab.kernel.internal.wire;

import com.google.gson.JsonObject;
import java.util.List;

/**
 * One Jupyter message, in either direction.
 *
 * @param route the frames before the delimiter: a client's identity, or a topic
 */
public record Message(
        List<byte[]> route,
        JsonObject header,
        JsonObject parent,
        JsonObject metadata,
        JsonObject content,
        List<byte[]> buffers) {
    public String type() {
        return Json.text(header, "msg_type", "");
    }

    public String id() {
        return Json.text(header, "msg_id", "");
    }
}
