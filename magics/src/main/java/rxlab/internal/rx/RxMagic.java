package rxlab.internal.rx;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rxlab.Ending;
import rxlab.internal.host.CodeFailure;
import rxlab.internal.host.Evaluation;
import rxlab.internal.host.UsageException;
import rxlab.internal.magic.Invocation;
import rxlab.internal.magic.Magic;
import rxlab.internal.probe.CallText;

/** {@code %%rx}. */
@Command(
        description = {
            "Runs the cell as a stream, and draws each operator's values, timing, demand and threads.",
            "The cell ends in a stream, a future, a collection or any other value, or it calls emit(x)."
                    + " A stream that fails is drawn with its cause, and does not fail the cell."
        })
public final class RxMagic implements Magic {
    private static final String MEND =
            "End the cell with a stream, such as Flowable.range(1, 3), or with any other value, or call emit(x) in it.";

    private final StreamTools tools;

    @Mixin
    private final RunOptions options = new RunOptions();

    @Option(names = "--only-output", description = "Draw one lane, and put no probes on the operators above it.")
    boolean onlyOutput;

    public RxMagic(StreamTools tools) {
        this.tools = tools;
    }

    @Override
    public @Nullable Object run(Invocation call) throws InterruptedException {
        if (call.body().text().isBlank()) {
            throw new UsageException("%%rx has no code below it. " + MEND);
        }
        Warmup.once(tools);
        try (Setting setting = new Setting(tools, call.cell(), options)) {
            Optional<Source> source = evaluate(call, setting);
            if (source.isPresent()) {
                // What RxLab wraps around a collection or a future is no operator of the user's.
                boolean typed =
                        source.get().name().isEmpty() || source.get().name().equals("sequential");
                new StreamRun(setting, List.of(source.get()), typed && !onlyOutput).go();
            }
        }
        return null;
    }

    /** Empty if the code itself was the stream, and has been drawn. */
    private Optional<Source> evaluate(Invocation call, Setting setting) {
        Emission emission = Emission.open(tools, call.cell(), options, setting.guard);
        Evaluation evaluation;
        try (emission) {
            evaluation = setting.evaluate(call.body(), emission.stopwatch);
        } catch (RuntimeException failure) {
            failed(call, emission, failure);
            return Optional.empty();
        }
        Object value = evaluation.result().map(Evaluation.Expression::value).orElse(null);
        if (emission.hasStarted()) {
            if (value != null && Presenter.isStream(value)) {
                emission.note("The cell called emit, so the stream that it ends in was not subscribed to.");
            }
        } else if (value == null) {
            throw new UsageException(noValue(evaluation));
        } else {
            String code = CallText.shorten(
                            evaluation.result().orElseThrow().code().text())
                    .replaceFirst(";$", "");
            Presenter.refuseIfSubscribed(value);
            Optional<Source> source = Source.of(value, code);
            if (source.isPresent()) {
                return source;
            }
            emission.add(value, "value", code);
            if (Presenter.hasPublisher(value)) {
                emission.note(
                        "This is the object, not its changes. To see those, end the cell in " + code + ".publisher().");
            }
        }
        emission.finish(Ending.FINISHED, null);
        return Optional.empty();
    }

    /** Code that emits and then throws is a failed stream. Any other failure is the cell's. */
    private static void failed(Invocation call, Emission emission, RuntimeException failure) {
        Throwable thrown = failure instanceof CodeFailure code ? code.thrown().orElse(null) : null;
        boolean emits = emission.hasStarted() || CallText.calls(call.body().text(), "emit");
        if (emission.wasStopped() || (emits && thrown != null && !call.cell().interrupted())) {
            emission.finish(Ending.FAILED, thrown);
            return;
        }
        if (emission.hasStarted()) {
            emission.note(call.cell().interrupted() ? "Stopped by an interrupt." : "Stopped by the error below.");
            emission.finish(Ending.CANCELLED, null);
        }
        throw failure;
    }

    private static String noValue(Evaluation evaluation) {
        return evaluation.result().isPresent()
                ? "The cell's last expression is null, which no stream can carry. " + MEND
                : "The cell gave no value and emitted nothing: it ends in a declaration or a statement."
                        + " If a variable holds the stream, put its name on a last line. " + MEND;
    }
}
