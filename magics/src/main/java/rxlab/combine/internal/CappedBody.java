package rxlab.combine.internal;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Collects a body, and gives up on one that would fill the heap: at its first bytes, if it states its length. */
final class CappedBody implements HttpResponse.BodySubscriber<byte[]> {
    private static final int MOST_MEGABYTES = 64;

    private final HttpResponse.BodySubscriber<byte[]> bytes = HttpResponse.BodySubscribers.ofByteArray();
    private final long stated;
    private Flow.@Nullable Subscription connection;
    private long received;

    static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1L;

        TooLarge() {
            super("The body is over dataTask's limit of " + MOST_MEGABYTES + " MB. Stream it with HttpClient instead.");
        }
    }

    CappedBody(HttpResponse.ResponseInfo response) {
        stated = response.headers()
                .firstValue("Content-Length")
                .filter(length -> length.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .orElse(0L);
    }

    @Override
    public CompletionStage<byte[]> getBody() {
        return bytes.getBody();
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        connection = subscription;
        bytes.onSubscribe(subscription);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        received += buffers.stream().mapToLong(ByteBuffer::remaining).sum();
        if (Math.max(stated, received) <= MOST_MEGABYTES * 1_000_000L) {
            bytes.onNext(buffers);
        } else if (connection != null) {
            bytes.onError(new TooLarge());
            connection.cancel();
        }
    }

    @Override
    public void onError(Throwable error) {
        bytes.onError(error);
    }

    @Override
    public void onComplete() {
        bytes.onComplete();
    }
}
