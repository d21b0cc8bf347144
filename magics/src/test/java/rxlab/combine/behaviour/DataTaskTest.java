package rxlab.combine.behaviour;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.subscribers.TestSubscriber;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rxlab.combine.AnyPublisher;
import rxlab.combine.DataTaskOutput;
import rxlab.combine.Publishers;
import rxlab.http.PracticeServer;

@Timeout(60)
class DataTaskTest {
    private static final String ENDLESS = "/todos?delay=600000";

    @AutoClose
    private final PracticeServer server = PracticeServer.start();

    /** For answers that the practice server does not give. */
    @AutoClose
    private final ServerSocket port = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

    DataTaskTest() throws IOException {}

    @Test
    void anErrorStatusIsAValueAndArrivesOnABackgroundThread() {
        var seen = Publishers.dataTask(server.uri("/todos?status=500"))
                .map(output -> output + " on " + Thread.currentThread().getName());
        assertThat(seen.toFlowable().blockingSingle()).startsWith("500 (45 bytes) on RxCachedThreadScheduler");
    }

    @Test
    void eachSubscriberSendsOneRequestAtItsFirstDemand() {
        Flowable<Integer> status = statusOf("/todos").toFlowable();
        var waiting = status.test(0);
        assertThat(status.blockingSingle()).isEqualTo(200);
        assertThat(server.requests()).hasSize(1);
        waiting.requestMore(1).requestMore(1).awaitDone(30, SECONDS).assertResult(200);
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void cancellingAbortsTheRequest() {
        var subscriber = statusOf(ENDLESS).toFlowable().test();
        awaitRequests("GET " + ENDLESS + " -> waiting");
        subscriber.cancel();
        awaitRequests("GET " + ENDLESS + " -> cancelled");
        subscriber.assertEmpty();
    }

    @Test
    void retrySendsItAgain() {
        assertThat(failure(statusOf("/todos?drop=2").retry(1).toFlowable().test()))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("The connection to 127.0.0.1:");
        server.reset();
        assertThat(statusOf("/todos?drop=2").retry(2).values()).containsExactly(200);
        assertThat(server.requests())
                .map(line -> line.split("-> ", -1)[1])
                .containsExactly("dropped", "dropped", "200");
    }

    @Test
    void aStoppedServerFailsOpenRequestsAndRefusesNewOnes() {
        var open = statusOf(ENDLESS).toFlowable().test();
        awaitRequests("GET " + ENDLESS + " -> waiting");
        server.close();
        assertThat(failure(open)).isInstanceOf(IOException.class);
        assertThat(failure(statusOf("/todos").toFlowable().test()))
                .isInstanceOf(ConnectException.class)
                .hasMessage("Could not connect to " + server.uri("/").getAuthority() + ". Is the server running?");
    }

    @Test
    void aRequestsOwnTimeoutFailsTheStream() {
        var request = HttpRequest.newBuilder(server.uri(ENDLESS)).timeout(Duration.ofMillis(50));
        assertThat(failure(Publishers.dataTask(request.build()).toFlowable().test()))
                .isInstanceOf(HttpTimeoutException.class)
                .hasMessageEndingWith("did not answer in time.");
    }

    @Test
    void aRedirectIsFollowed() throws Exception {
        var subscriber = askPort();
        answer("302 Found\r\nLocation: " + server.uri("/todos/2") + "\r\nContent-Length: 0\r\n\r\n")
                .close();
        assertThat(only(subscriber).text()).contains("Buy bread");
    }

    @ParameterizedTest
    @ValueSource(strings = {"charset=\"ISO-8859-1\"\r\n\r\né", "charset=none\r\n\r\nÃ©", "a=b\r\n\r\nï»¿Ã©"})
    void textIsReadInTheNamedCharacterSetOrElseAsUtf8(String rest) throws Exception {
        var subscriber = askPort();
        answer("200 OK\r\nContent-Type: text/plain; " + rest).close();
        assertThat(only(subscriber).text()).isEqualTo("é");
    }

    @Test
    void aBodyThatSaysItIsTooLargeFailsAtItsFirstByte() throws Exception {
        var subscriber = askPort();
        try (Socket socket = answer("200 OK\r\nContent-Length: 64000001\r\n\r\nx")) {
            assertThat(failure(subscriber)).isInstanceOf(IOException.class).hasMessageStartingWith("The body is over");
            assertThat(socket.getInputStream().read()).isEqualTo(-1);
        }
    }

    @Test
    void anEndlessBodyIsCutOff() throws Exception {
        var subscriber = askPort();
        try (Socket socket = answer("200 OK\r\n\r\n")) {
            assertThatThrownBy(() -> {
                        for (int megabytes = 0; megabytes < 200; megabytes++) {
                            socket.getOutputStream().write(new byte[1_000_000]);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
        assertThat(failure(subscriber)).hasMessageContaining("limit of 64 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/todos", "file:///todos", "http:///todos", "a b"})
    void anAddressThatIsNotHttpIsRefusedAtOnce(String address) {
        assertThatThrownBy(() -> Publishers.dataTask(address))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("dataTask: ");
    }

    private AnyPublisher<Integer> statusOf(String path) {
        return Publishers.dataTask(server.uri(path)).map(DataTaskOutput::statusCode);
    }

    private void awaitRequests(String... lines) {
        Flowable.interval(5, MILLISECONDS)
                .takeWhile(tick -> !server.requests().equals(List.of(lines)))
                .blockingSubscribe();
    }

    private TestSubscriber<DataTaskOutput> askPort() throws Exception {
        URI uri = new URI("http", null, port.getInetAddress().getHostAddress(), port.getLocalPort(), "/", null, null);
        return Publishers.dataTask(uri).toFlowable().test();
    }

    private Socket answer(String response) throws IOException {
        Socket socket = port.accept();
        var request = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
        assertThat(request.lines().takeWhile(line -> !line.isEmpty())).noneMatch(line -> line.startsWith("Upgrade"));
        socket.getOutputStream().write(("HTTP/1.1 " + response).getBytes(ISO_8859_1));
        return socket;
    }

    private static DataTaskOutput only(TestSubscriber<DataTaskOutput> subscriber) {
        return subscriber.awaitDone(30, SECONDS).assertComplete().values().get(0);
    }

    private static Throwable failure(TestSubscriber<?> subscriber) {
        Throwable[] seen = new Throwable[1];
        subscriber.awaitDone(30, SECONDS).assertNoValues().assertError(error -> {
            seen[0] = error;
            return true;
        });
        return seen[0];
    }
}
