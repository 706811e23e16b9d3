package mine;

import java.util.List;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Term;

/** A plugin as its author wrote it against 1.2.0. */
public final class Mine implements SeparableClosure {
    @Override
    public String name() {
        return "mine";
    }

    @Override
    public List<Term> terms() {
        return List.of(new Term(0.75, 1, 1, 0), new Term(0.25, 0, 1, 1));
    }
}
