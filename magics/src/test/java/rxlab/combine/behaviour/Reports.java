package rxlab.combine.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.reactivex.rxjava3.functions.Consumer;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Catches what goes outside a stream, and fails a test that leaves an undeliverable error unclaimed. */
abstract class Reports {
    private final List<Throwable> undeliverable = new CopyOnWriteArrayList<>();
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private Consumer<? super Throwable> handler;
    private PrintStream out;
    private PrintStream err;

    @BeforeEach
    final void capture() {
        handler = RxJavaPlugins.getErrorHandler();
        out = System.out;
        err = System.err;
        RxJavaPlugins.setErrorHandler(undeliverable::add);
        System.setOut(new PrintStream(written, true, UTF_8));
        System.setErr(System.out);
    }

    @AfterEach
    final void restore() {
        RxJavaPlugins.setErrorHandler(handler);
        System.setOut(out);
        System.setErr(err);
        assertThat(undeliverable).isEmpty();
    }

    final Throwable reported() {
        assertThat(undeliverable).hasSize(1);
        return undeliverable.remove(0);
    }

    final List<String> printed() {
        return written.toString(UTF_8).lines().toList();
    }
}
