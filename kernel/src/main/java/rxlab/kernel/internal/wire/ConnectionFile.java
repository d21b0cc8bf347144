package rxlab.kernel.internal.wire;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Where Jupyter wants the kernel to listen, and the key that signs messages. */
public final class ConnectionFile {
    private final JsonObject fields;

    private ConnectionFile(JsonObject fields) {
        this.fields = fields;
    }

    public static ConnectionFile read(Path file) throws IOException {
        try {
            if (JsonParser.parseString(Files.readString(file)) instanceof JsonObject fields) {
                return new ConnectionFile(fields);
            }
            throw new IOException("The connection file " + file + " holds no JSON object.");
        } catch (NoSuchFileException e) {
            throw new IOException("The connection file " + file + " does not exist.", e);
        } catch (JsonParseException e) {
            throw new IOException("The connection file " + file + " is not valid JSON.", e);
        }
    }

    boolean ipc() {
        return Json.text(fields, "transport", "tcp").equals("ipc");
    }

    /** A host for tcp; the start of the sockets' paths for ipc. */
    String address() {
        return Json.text(fields, "ip", "127.0.0.1");
    }

    int port(String channel) throws IOException {
        int port = Json.number(fields, channel + "_port", -1);
        if (port < 0) {
            throw new IOException("The connection file has no " + channel + "_port.");
        }
        return port;
    }

    String key() {
        return Json.text(fields, "key", "");
    }

    String signatureScheme() {
        return Json.text(fields, "signature_scheme", "hmac-sha256");
    }
}
