package rxlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rxlab.combine.DataTaskOutput;
import rxlab.combine.Publishers;

@Timeout(60)
class PracticeServerTest {
    @AutoClose
    private final PracticeServer server = PracticeServer.start();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /todos/1              | 200 | {"id":1,"title":"Water the plants","done":true}
            planets/3/            | 200 | {"id":3,"name":"Earth","radiusKm":6371,"rings":false}
            /planets              | 200 | "Neptune"
            /search?q=+APPL       | 200 | ["apple","pineapple"]
            /search?q=me          | 200 | ["melon","clementine",
            /search?q=            | 200 | []
            /available?name=Guest | 200 | "available":false
            /available?name=me    | 200 | "available":true
            /todos/1?status=201   | 201 | Water the plants
            /todos/1?status=418   | 418 | asked for status 418
            /todos/6              | 404 | from 1 to 5
            /pom.xml              | 404 | There is no route /pom.xml
            /../pom.xml           | 404 | There is no route
            /search               | 400 | needs the parameter q
            /todos?delay=1s       | 400 | delay must be a whole number from 0 to 600000
            /todos?status=99      | 400 | from 200 to 599
            /image?size=9999      | 400 | from 1 to 2048
            """)
    void routesAnswer(String path, int status, String part) {
        DataTaskOutput output = get(server.uri(path));
        assertThat(output.statusCode()).isEqualTo(status);
        assertThat(output.text()).contains(part);
    }

    @Test
    void anImageDependsOnItsSeedAlone() throws IOException {
        byte[] first = get(server.uri("/image?seed=1&size=20")).data();
        assertThat(ImageIO.read(new ByteArrayInputStream(first)).getWidth()).isEqualTo(20);
        assertThat(get(server.uri("/image?size=20&seed=1")).data()).isEqualTo(first);
        assertThat(get(server.uri("/image?size=20&seed=2")).data()).isNotEqualTo(first);
    }

    @Test
    void parametersAndBodiesArriveAsTheyWereGiven() {
        String typed = "a b&c=d+%#?é😀";
        var post = HttpRequest.newBuilder(server.uri("/echo?x=1", "q", typed, "n", 2))
                .POST(HttpRequest.BodyPublishers.ofString(typed))
                .expectContinue(true)
                .build();
        JsonNode echo = Publishers.dataTask(post)
                .map(DataTaskOutput::data)
                .decode(JsonNode.class)
                .toFlowable()
                .blockingSingle();
        assertThat(Stream.of("/method", "/query/x", "/query/q", "/query/n", "/body"))
                .map(path -> echo.at(path).asText())
                .containsExactly("POST", "1", typed, "2", typed);
    }

    @Test
    void failuresAreCountedForEachAddressAndStartOverAfterTheSuccess() {
        assertThat(Stream.of(1, 1, 2, 1, 1))
                .map(id -> get(server.uri("/todos/" + id + "?fail=2")).statusCode())
                .containsExactly(503, 503, 503, 200, 503);
        server.reset();
        assertThat(Stream.of(1, 1, 1))
                .map(id -> get(server.uri("/todos/1?fail=1&status=429")).statusCode())
                .containsExactly(429, 200, 429);
        assertThat(server.requests()).hasSize(3).first().isEqualTo("GET /todos/1?fail=1&status=429 -> 429");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/todos/1", "/search?q=", "/number"})
    void aMalformedBodyIsNeverJson(String path) {
        server.route("/number", 1234);
        Publishers.just(get(server.uri(path, "malformed", true)).data())
                .decode(JsonNode.class)
                .toFlowable()
                .test()
                .assertFailure(JacksonException.class);
    }

    @Test
    void anAddedRouteTakesTroubleToo() {
        server.route("scores", Map.of("top", List.of(3, 2)));
        assertThat(get(server.uri("/scores?fail=1")).statusCode()).isEqualTo(503);
        assertThat(get(server.uri("/scores?fail=1")).text()).isEqualTo("{\"top\":[3,2]}");
    }

    @Test
    void badRequestsAreRefusedAndTheServerGoesOn() throws IOException {
        assertThat(send("hello\r\n\r\n")).startsWith("HTTP/1.1 400");
        assertThat(send("\r\n\r\n")).startsWith("HTTP/1.1 400");
        assertThat(send("GET /search?q=%z HTTP/1.1\r\n\r\n")).startsWith("HTTP/1.1 400");
        assertThat(send("GET /" + "x".repeat(70_000))).startsWith("HTTP/1.1 431");
        assertThat(send("POST /echo HTTP/1.1\r\nContent-Length: 1000001\r\n\r\n"))
                .startsWith("HTTP/1.1 413");
        assertThat(send("POST /echo HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n"))
                .startsWith("HTTP/1.1 411");
        assertThat(send("HEAD /todos HTTP/1.1\r\n\r\n"))
                .startsWith("HTTP/1.1 200")
                .endsWith("\r\n\r\n");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> server.uri("/search?q=a b")).hasMessageContaining("Pass typed text as a parameter");
        assertThatThrownBy(() -> server.uri("/search", "q")).hasMessageContaining("the parameter q has no value");
        assertThatThrownBy(() -> server.route("/a?b", 1)).hasMessageContaining("has a query");
        assertThatThrownBy(() -> server.route("/a", new Object())).hasMessageContaining("cannot be JSON");
    }

    private static DataTaskOutput get(URI uri) {
        return Publishers.dataTask(uri).toFlowable().blockingSingle();
    }

    private String send(String request) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.uri("/").getPort())) {
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
