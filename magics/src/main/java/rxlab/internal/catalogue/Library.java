package rxlab.internal.catalogue;

/** One of the two vocabularies. */
public enum Library {
    COMBINE("Combine"),
    RXJAVA("RxJava");

    private final String title;

    Library(String title) {
        this.title = title;
    }

    Library other() {
        return this == COMBINE ? RXJAVA : COMBINE;
    }

    @Override
    public String toString() {
        return title;
    }
}
