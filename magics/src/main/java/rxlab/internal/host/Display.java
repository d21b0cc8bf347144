package rxlab.internal.host;

/** An output that is replaced in place. */
public interface Display {
    void update(Content content);
}
