package rxlab.internal.explain;

import java.util.List;
import java.util.regex.Pattern;

/** What is known of RxJava's and Combine's operators by their names. Of any other, nothing is assumed. */
public final class Operators {
    private static final Pattern FLATTENS =
            Pattern.compile("(flatMap|concatMap|switchMap|switchOnNext)(?!Iterable|Stream).*|switchToLatest");
    private static final Pattern RESUBSCRIBES = Pattern.compile("(retry|repeat).*");
    private static final Pattern SPLITS = Pattern.compile("groupBy|window");
    private static final Pattern WAITS_FOR_FINISH =
            Pattern.compile("to(Sorted)?List|toMap|toMultimap|sorted|(tryR|r)educe(With)?|count|collectInto|takeLast"
                    + "|last(Element|OrError|Where)?|tryLastWhere|(min|max|tryMin|tryMax)(By)?");

    private static final List<Rule> RULES = List.of(
            new Rule(
                    Relation.MAPS,
                    "map|tryMap|cast|timestamp|timeInterval|measureInterval|replaceNil|encode|decode|materialize"),
            new Rule(Relation.ACCUMULATES, "scan(With)?|tryScan"),
            new Rule(Relation.ZIPS, "zip(With|Array)?"),
            new Rule(Relation.MAPS_SOME, "mapOptional|compactMap|tryCompactMap"),
            new Rule(
                    Relation.PICKS_AT_ONCE,
                    "filter|tryFilter|ofType|distinct.*|(tryR|r)emoveDuplicates.*|(take|skip)(While|Until)?"
                            + "|throttleFirst|elementAt.*|(tryF|f)irst.*|onBackpressureDrop|ignore(Elements?|Output)"
                            + "|(tryP|p)refix.*|(tryD|d)rop.*|output(At|In)"),
            new Rule(
                    Relation.PICKS_LATEST,
                    "debounce|throttle(Last|Latest|WithTimeout)|sample|onBackpressureLatest|last.*|tryLastWhere"),
            new Rule(Relation.PICKS, "throttle|takeLast|skipLast|(min|max|tryMin|tryMax)(By)?"),
            new Rule(
                    Relation.PASSES,
                    "(merge|concat|amb|startWith|retry|repeat|onError|switch|flatMap|doOn|doAfter|append|prepend).*"
                            + "|delay(Subscription)?|(observe|subscribe|unsubscribe|receive)On|timeout|defer(red)?|hide"
                            + "|share|publish|refCount|auto[cC]onnect|replay|cache|multicast|makeConnectable|sorted"
                            + "|onBackpressureBuffer|rebatchRequests|serialize|doFinally|defaultIfEmpty|using"
                            + "|to(Flowable|Observable|Maybe|Single)|from(Publisher|Observable|Single|Maybe)"
                            + "|print|handleEvents|breakpoint.*|assertNoFailure|mapError|catchError|tryCatch"
                            + "|replace(Error|Empty)"));

    private Operators() {}

    /** How an operator's values relate to its input's. */
    enum Relation {
        /** The nth comes of the nth. */
        MAPS,
        /** As MAPS, perhaps after a seed. */
        ACCUMULATES,
        /** The nth comes of the nth of every input. */
        ZIPS,
        /** Each comes at once of the latest input; other inputs are dropped. */
        MAPS_SOME,
        /** Each is the latest input, passed on at once; other inputs are dropped. */
        PICKS_AT_ONCE,
        /** Each is the latest input that fits, passed on later; other inputs are dropped. */
        PICKS_LATEST,
        /** Each is some input; other inputs are dropped. */
        PICKS,
        /** Values are passed on as they are, perhaps among others. */
        PASSES,
        UNKNOWN
    }

    private record Rule(Relation relation, Pattern names) {
        Rule(Relation relation, String names) {
            this(relation, Pattern.compile(names));
        }
    }

    /** Whether it makes an inner stream for each value. */
    public static boolean flattens(String name) {
        return FLATTENS.matcher(name).matches();
    }

    /** Whether it has no values but those of its inputs. */
    static boolean joins(String name) {
        return name.matches("(merge|concat)(?!Map).*");
    }

    /** Whether it subscribes to one source again and again. */
    public static boolean resubscribes(String name) {
        return RESUBSCRIBES.matcher(name).matches();
    }

    /** Whether its values are streams that split its input. */
    public static boolean splits(String name) {
        return SPLITS.matcher(name).matches();
    }

    /** Combine's collect waits only when it has no argument; RxJava's always has one, and always waits. */
    static boolean waitsForFinish(String name, String title) {
        return WAITS_FOR_FINISH.matcher(name).matches() || title.matches("collect\\((\\)|.*(::|->|Collectors).*)");
    }

    static Relation relation(String name) {
        return RULES.stream()
                .filter(rule -> rule.names().matcher(name).matches())
                .map(Rule::relation)
                .findFirst()
                .orElse(Relation.UNKNOWN);
    }
}
