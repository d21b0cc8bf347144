package rxlab.kernel.internal.jshell;

import java.util.List;
import rxlab.internal.host.CodeFailure;
import rxlab.kernel.internal.cell.Script;

/** Code did not compile. */
public final class CompileFailure extends CodeFailure {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /** What the compiler said of the text from start to end in a script. */
    public record Problem(Script script, int start, int end, String message) {}

    public CompileFailure(List<Problem> problems) {
        super(problems.get(0).message(), null);
        this.problems = problems;
    }

    public List<Problem> problems() {
        return problems;
    }
}
