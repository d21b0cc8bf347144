package rxlab.internal.practice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import rxlab.combine.internal.Json;

/** An answer, and its bytes on the wire. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Response(int status, String type, byte[] body) {
    static final String JSON = "application/json";

    static Response json(int status, Object value) {
        try {
            return new Response(status, JSON, Json.MAPPER.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] bytes(boolean withBody) {
        // These two statuses never have a body.
        byte[] content = status == 204 || status == 304 ? new byte[0] : body;
        byte[] head = head(content.length);
        byte[] all = Arrays.copyOf(head, head.length + (withBody ? content.length : 0));
        System.arraycopy(content, 0, all, head.length, all.length - head.length);
        return all;
    }

    /** A head whose body never comes. With no head at all, the JDK's client would quietly send the request again. */
    byte[] brokenOff() {
        return new Response(200, type, body).head(Math.max(1, body.length));
    }

    private byte[] head(int length) {
        return String.join(
                        "\r\n",
                        "HTTP/1.1 " + status + " ",
                        "Content-Type: " + type,
                        "Content-Length: " + length,
                        "X-Content-Type-Options: nosniff",
                        "Connection: close",
                        "\r\n")
                .getBytes(ISO_8859_1);
    }
}
