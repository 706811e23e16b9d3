package org.spatialmoments.readers.censuses;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Census;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.readers.sheets.Reading;

/** Reads a table of densities over time: a row for each census, or a column for each species or replicate. */
@About(name = "census-table", summary = "densities over time from delimited text or xlsx")
public final class CensusTable implements DataReader.Censuses {
    static final Parameter<String> TIME =
            Parameter.text("time", "the column of times, dates or clock times").optional();
    static final Parameter<List<String>> DENSITY = Parameter.list(
                    "density", "the column of densities, or several that are replicates", new ValueType.Text())
            .optional();
    static final Parameter<String> PER = Parameter.text("per", "the area that counts are divided by, or its column")
            .optional();
    static final Parameter<String> ORIGIN =
            Parameter.text("origin", "the time that is 0").optional();

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Reading.Choice.SPECIES.parameter(),
                Reading.Choice.SHEET.parameter(),
                Reading.Choice.SEPARATOR.parameter(),
                TIME,
                DENSITY,
                PER,
                ORIGIN,
                Reading.WHERE);
    }

    @Override
    public List<Census> read(Arguments given, DataFile file) {
        var layout = new CensusLayout(
                given.find(TIME),
                given.find(DENSITY).orElse(List.of()),
                given.find(PER),
                given.find(ORIGIN),
                file.timeUnit(),
                file.species());
        return CensusFile.read(file, Reading.of(given, file), layout);
    }
}
