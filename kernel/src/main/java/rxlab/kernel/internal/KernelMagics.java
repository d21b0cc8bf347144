package rxlab.kernel.internal;

import rxlab.internal.magic.MagicRegistry;
import rxlab.kernel.internal.display.Displays;
import rxlab.kernel.internal.jshell.Engine;

/** Registers the magics that need the kernel itself. It runs at start-up, so a factory must load nothing until used. */
final class KernelMagics {
    private KernelMagics() {}

    /** {@code engine.classPath()} waits for the compiler's thread: call it inside a factory. */
    static void register(MagicRegistry magics, Interpreter interpreter, Engine engine, Displays displays) {}
}
