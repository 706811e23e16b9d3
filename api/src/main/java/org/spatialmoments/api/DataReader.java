package org.spatialmoments.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads one format of users' files. Plugins implement one of the forms below, and are listed in the services
 * file of this interface. Their parameters are keys beside {@code file} in a manifest. A file goes to the reader that the user names,
 * else to one that recognises it, and else to the {@link #implicit} one.
 *
 * @param <T> what it finds in a file
 */
public interface DataReader<T> extends Plugin {
    /** Whether a file is surely in its format, by its name or its first bytes. */
    default boolean recognises(DataFile file) {
        return false;
    }

    /** Throws a {@link Refusal} that names the file, the line and the cause, if the file can't be read. */
    T read(Arguments given, DataFile file);

    /** A reader of mapped points. */
    interface Points extends DataReader<Patterns> {
        /** Puts the patterns of any reader in the window that was surveyed, and checks that they fit it. Only the implicit reader is asked. */
        default Map<List<String>, PointPattern> surveyed(
                Patterns read, Optional<Window> window, DataFile file, Remarks remarks) {
            throw new Refusal(name() + " can't put a pattern in its window");
        }
    }

    /** A reader of tagged individuals. */
    interface Tagged extends DataReader<TaggedRecords> {}

    /** A reader of densities over time. */
    interface Censuses extends DataReader<List<Census>> {}

    /** A reader of rows of two numbers, such as a kernel's distance and height. */
    interface Curves extends DataReader<List<double[]>> {}

    /** A reader of maps of a quantity, such as a soil's fertility. */
    interface Rasters extends DataReader<Raster> {}

    /** A reader of a plot's boundary. */
    interface Outlines extends DataReader<Outline> {}

    /**
     * The mapped patterns of a file.
     *
     * @param byLabels by their values in the columns that tell them apart; one, if there are no such columns
     * @param by the names of those columns
     * @param hasWindow whether the file gave their window, which is otherwise each one's bounding box
     */
    record Patterns(Map<List<String>, PointPattern> byLabels, List<String> by, boolean hasWindow) {
        /** One pattern, in the box that bounds it. */
        public static Patterns of(List<Species> species, List<double[]> coordinates, int dimensions) {
            var pattern = new PointPattern(Window.around(coordinates, dimensions), species, coordinates);
            return new Patterns(Map.of(List.of(), pattern), List.of(), false);
        }

        public PointPattern first() {
            return byLabels.values().iterator().next();
        }

        /** The points of all patterns. */
        public int count() {
            return byLabels.values().stream().mapToInt(PointPattern::count).sum();
        }
    }
}
