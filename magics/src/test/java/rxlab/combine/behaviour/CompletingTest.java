package rxlab.combine.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis.Suggestion;
import org.junit.jupiter.api.Test;
import rxlab.combine.PassthroughSubject;

class CompletingTest {
    @Test
    void jshellOffersEveryMethodThatASubjectInherits() {
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
            shell.addToClasspath(System.getProperty("java.class.path"));
            String code = "new rxlab.combine.PassthroughSubject<String>().";
            assertThat(shell.sourceCodeAnalysis().completionSuggestions(code, code.length(), new int[1]))
                    .map(Suggestion::continuation)
                    .map(name -> name.replaceFirst("\\(.*", ""))
                    .containsAll(Arrays.stream(PassthroughSubject.class.getMethods())
                            .map(Method::getName)
                            .toList());
        }
    }
}
