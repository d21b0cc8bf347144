package rxlab.internal.view;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Shortens values to fit their marbles, and keeps what tells them apart. */
final class MarbleLabels {
    private static final Pattern FIELD_NAME = Pattern.compile("(?<=[\\[ ])\\w+=");
    private static final Pattern RECORD = Pattern.compile("[A-Z]\\w*\\[(\\w+=.*)]");
    private static final Pattern BRACKETED = Pattern.compile("[\\[({].*");

    private MarbleLabels() {}

    /** For one lane. Where labels would come out alike, as those of instants do, the start that all share goes instead. */
    static List<String> of(List<String> texts, double width) {
        List<String> labels = texts.stream().map(text -> squeeze(text, width)).toList();
        int distinct = Set.copyOf(labels).size();
        if (distinct == Set.copyOf(texts).size()) {
            return labels;
        }
        int shared = sharedStart(texts);
        List<String> rests = texts.stream()
                .map(text -> Type.VALUE.clip("…" + text.substring(shared), width))
                .toList();
        return shared > 0 && Set.copyOf(rests).size() > distinct ? rests : labels;
    }

    /** Drops a record's field names, then a list's spaces, then the middle: values tend to differ at the ends. */
    static String squeeze(String text, double width) {
        if (Type.VALUE.width(text) <= width) {
            return text;
        }
        var record = RECORD.matcher(text);
        String bare = record.matches()
                ? "(" + FIELD_NAME.matcher(" " + record.group(1)).replaceAll("").substring(1) + ")"
                : text;
        boolean tighten =
                Type.VALUE.width(bare) > width && BRACKETED.matcher(bare).matches();
        return Type.VALUE.clipMiddle(tighten ? bare.replace(", ", ",") : bare, width);
    }

    /** Its length, in whole characters as a reader sees them. It leaves something of every text. */
    private static int sharedStart(List<String> texts) {
        int length = 0;
        for (String character : Type.characters(texts.get(0))) {
            int at = length;
            int next = at + character.length();
            if (!texts.stream().allMatch(text -> text.length() > next && text.startsWith(character, at))) {
                break;
            }
            length = next;
        }
        return length;
    }
}
