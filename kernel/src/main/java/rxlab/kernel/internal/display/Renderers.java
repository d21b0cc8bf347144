package rxlab.kernel.internal.display;

import io.github.spencerpark.jupyter.kernel.display.Renderer;

/** The renderers that a kernel starts with. Cells may register more. */
public final class Renderers {
    private Renderers() {}

    /** A value that none of them takes is shown as its text. */
    public static Renderer create() {
        return new Renderer();
    }
}
