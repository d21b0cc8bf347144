package rxlab.internal.magic;

import java.time.Duration;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import rxlab.internal.host.UsageException;

/** Fills in a magic's options from its line, and words what is wrong with them. */
final class Options {
    private Options() {}

    static void read(Magic magic, String name, String line) {
        CommandLine command = new CommandLine(magic)
                .setCommandName(name)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .registerConverter(Duration.class, Durations::parse);
        try {
            command.parseArgs(Words.of(line).toArray(String[]::new));
        } catch (ParameterException e) {
            throw new UsageException(explain(e, name));
        }
    }

    private static String explain(ParameterException e, String name) {
        String help = "%help " + name.replace("%", "") + " shows how to use it.";
        if (e instanceof UnmatchedArgumentException unmatched) {
            return unexpected(unmatched, name, help);
        }
        if (e instanceof OverwrittenOptionException twice && twice.getOverwritten() instanceof OptionSpec option) {
            return option.longestName() + " is given twice. Keep one.";
        }
        if (e instanceof MissingParameterException missing
                && !missing.getMissing().isEmpty()) {
            String needs = missing.getMissing().get(0) instanceof OptionSpec option ? option.longestName() : name;
            return needs + " needs " + missing.getMissing().get(0).paramLabel() + " after it. " + help;
        }
        if (e.getArgSpec() instanceof OptionSpec option) {
            if (e.getCause() instanceof UsageException cause) {
                return option.longestName() + ": " + cause.getMessage();
            }
            if (List.of(int.class, long.class, Integer.class, Long.class).contains(option.type())) {
                return option.longestName() + " needs a whole number, such as 10, not \"" + e.getValue() + "\".";
            }
        }
        return e.getMessage() + ". " + help;
    }

    private static String unexpected(UnmatchedArgumentException e, String name, String help) {
        String word = e.getUnmatched().isEmpty() ? "" : e.getUnmatched().get(0);
        var options = e.getCommandLine().getCommandSpec().optionsMap().keySet();
        if (word.startsWith("-") || options.contains("--" + word)) {
            String option = "--" + word.replaceFirst("^-+", "").replaceFirst("=.*", "");
            return "Unknown option " + word + ". "
                    + Suggestions.closest(option, options)
                            .map(near -> "Did you mean " + near + "?")
                            .orElse(help);
        }
        String mend = name.startsWith("%%") ? "Code goes on the lines below it, and text" : "Text";
        return name + " did not expect \"" + word + "\". " + mend + " with spaces goes in quotes. " + help;
    }
}
