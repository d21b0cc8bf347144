package rxlab.kernel.internal;

import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.JupyterIO;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.publish.PublishUpdateDisplayData;
import org.jspecify.annotations.Nullable;
import rxlab.kernel.internal.display.Displays;
import rxlab.kernel.internal.protocol.KernelInfo;

/** The kernel as basekernel's type, which is how notebooks and libraries written for IJava reach it. */
public final class NotebookKernel extends BaseKernel {
    private final Interpreter interpreter;
    private final Displays displays;
    private final Streams io = new Streams();

    NotebookKernel(Interpreter interpreter, Displays displays) {
        this.interpreter = interpreter;
        this.displays = displays;
        io.attach(new Relay());
    }

    @Override
    public JupyterIO getIO() {
        return io;
    }

    @Override
    public Renderer getRenderer() {
        return displays.renderer();
    }

    @Override
    public void display(DisplayData data) {
        var unused = displays.show(data);
    }

    @Override
    public @Nullable DisplayData eval(String code) {
        Object value = interpreter.runCell(code, "eval");
        return value == null ? null : displays.render(value);
    }

    @Override
    public String getBanner() {
        return KernelInfo.banner();
    }

    @Override
    public LanguageInfo getLanguageInfo() {
        return new LanguageInfo.Builder("java").version(KernelInfo.JAVA_VERSION).build();
    }

    private static final class Streams extends JupyterIO {
        void attach(ShellReplyEnvironment environment) {
            setEnv(environment);
        }
    }

    /** Where the library's streams send what they would have put on its own sockets. */
    private final class Relay extends ShellReplyEnvironment {
        Relay() {
            super(null, null, null, null);
        }

        @Override
        public <T extends ContentType<T>> void publish(T content) {
            if (content instanceof PublishUpdateDisplayData update) {
                displays.update(update.getDisplayId(), update);
            } else if (content instanceof DisplayData data) {
                display(data);
            }
        }

        @Override
        public void writeToStdOut(String text) {
            System.out.print(text);
        }

        @Override
        public void writeToStdErr(String text) {
            System.err.print(text);
        }
    }
}
