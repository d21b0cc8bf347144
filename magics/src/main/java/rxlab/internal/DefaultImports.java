package rxlab.internal;

import java.util.List;

/** The names of this module and of RxJava that a cell can use with no import. The kernel adds the JDK's. */
public final class DefaultImports {
    /** Each as it stands between {@code import} and the semicolon. */
    public static final List<String> ALL = List.of(
            "io.reactivex.rxjava3.core.*",
            "io.reactivex.rxjava3.core.Observable",
            "io.reactivex.rxjava3.core.Observer",
            "io.reactivex.rxjava3.disposables.*",
            "io.reactivex.rxjava3.flowables.*",
            "io.reactivex.rxjava3.observables.*",
            "io.reactivex.rxjava3.processors.*",
            "io.reactivex.rxjava3.schedulers.*",
            "io.reactivex.rxjava3.subjects.*",
            "org.reactivestreams.*",
            "rxlab.*",
            "static rxlab.Emit.emit",
            "static rxlab.marbles.Marbles.*",
            "rxlab.combine.*",
            "rxlab.http.*",
            "rxlab.widgets.*");

    private DefaultImports() {}
}
