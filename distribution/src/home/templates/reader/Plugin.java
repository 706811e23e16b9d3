package __PACKAGE__;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;

/** Reads an instrument's spots: a first line "SPOTS", and then a line such as "x=120 y=45" for each, in pixels. */
@About(name = "__NAME__", summary = "spots, as an instrument lists them")
public final class __CLASS__ implements DataReader.Points {
    static final Parameter<Double> PIXEL = Parameter.positive("pixel", "the length of a pixel").orElse(0.01);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PIXEL);
    }

    /** A file that no reader recognises is taken for a table. */
    @Override
    public boolean recognises(DataFile file) {
        return file.name().endsWith(".spots");
    }

    @Override
    public Patterns read(Arguments given, DataFile file) {
        List<String> lines = file.text().lines().map(String::strip).toList();
        var coordinates = new ArrayList<Double>();
        for (int line = 1; line < lines.size(); line++) {
            String[] parts = lines.get(line).split("\\s*[xy]=");
            if (lines.get(line).matches("x=\\d+\\s+y=\\d+")) {
                coordinates.addAll(List.of(Double.valueOf(parts[1]), Double.valueOf(parts[2])));
            } else if (!lines.get(line).isEmpty()) {
                throw new Refusal(file.name() + ":" + (line + 1) + ": a spot must be written as x=120 y=45");
            }
        }
        file.remarks().note(coordinates.size() / 2 + " spots, with pixels of " + given.get(PIXEL));
        double[] places = coordinates.stream().mapToDouble(pixels -> pixels * given.get(PIXEL)).toArray();
        return Patterns.of(List.of(new Species("spot")), List.of(places), 2);
    }
}
