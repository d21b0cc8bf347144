package rxlab.kernel.internal;

import rxlab.internal.host.UsageException;

/** Reads the commands of the jshell tool as the magics that do the same. */
final class JshellCommands {
    private JshellCommands() {}

    /** A magic's own name is returned as it is. */
    static String toMagic(String name) {
        if (!name.startsWith("/")) {
            return name;
        }
        return switch (name) {
            case "/vars", "/methods", "/types", "/imports", "/reset", "/help" -> "%" + name.substring(1);
            case "/open" -> "%load";
            case "/env" -> throw new UsageException("In a notebook, use %classpath or %maven in place of /env.");
            case "/exit" -> throw new UsageException("In a notebook, use the Kernel menu in place of /exit.");
            default ->
                throw new UsageException(name + " is not a command here. %vars, %methods, %types, %imports, %reset and "
                        + "%load do what jshell's commands do, and %help lists the rest.");
        };
    }
}
