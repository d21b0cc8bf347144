package rxlab.kernel.internal;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import org.jspecify.annotations.Nullable;
import rxlab.kernel.internal.display.Displays;
import rxlab.kernel.internal.protocol.KernelInfo;

/** The kernel as basekernel's type, which is how notebooks and libraries written for IJava reach it. */
public final class NotebookKernel extends BaseKernel {
    private final Interpreter interpreter;
    private final Displays displays;

    NotebookKernel(Interpreter interpreter, Displays displays) {
        this.interpreter = interpreter;
        this.displays = displays;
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
}
