package rxlab.kernel.internal.deps;

import picocli.CommandLine.Option;

/** The options of each magic that resolves. They stand apart so that help can read them without loading the resolver. */
final class FetchOptions {
    @Option(
            names = {"-o", "--offline"},
            description = "Use only what the local repository already has.")
    boolean offline;

    @Option(
            names = {"-v", "--verbose"},
            description = "List each jar.")
    boolean[] verbose = {};
}
