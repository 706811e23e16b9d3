package org.spatialmoments.readers.censuses;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.api.Census;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.readers.sheets.Reading;

class CensusFileTest {
    private Remarks remarks;

    private List<Census> read(String text, CensusLayout layout) {
        DataFile file = DataFile.of("c.csv", text.getBytes(UTF_8));
        remarks = file.remarks();
        return CensusFile.read(file, new Reading(Map.of(), Map.of(), List.of(), true), layout);
    }

    private static CensusLayout in(String unit, String origin, String... species) {
        return new CensusLayout(
                Optional.empty(), List.of(), Optional.empty(), Optional.ofNullable(origin), unit, List.of(species));
    }

    private static String table(String heading, String first, String second) {
        return heading + ";density\n" + first + ";5,5\n" + second + ";7,5\n";
    }

    /** 2024 is a leap year. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date|2024-02-27|2024-03-01|days||0|3",
                "date|27.02.2024|01.03.2024|days||0|3",
                "date|27/2/24|1/3/24|days||0|3",
                "date|2/27/2024|3/1/2024|days||0|3",
                "date|27-Feb-2024|1-Mar-2024|days||0|3",
                "date|Feb 27, 2024|March 1, 2024|days||0|3",
                "date|20240227|20240301|days||0|3",
                "date|2024-02|2024-03|days||0|29",
                "date|2024-02-27|2024-03-05|weeks|2024-02-20|1|2",
                "time|2024-02-27T22:00:00Z|2024-02-28T03:30:00+01:00|h||0|4.5",
                "time|3/4/2024 11:00 AM|3/4/2024 1:30 PM|hours||0|2.5",
                "Time|0:00:00|26:30:00|hours||0|26.5",
                "Time|0:00:00|1.02:30:00|hours||0|26.5",
                "Time|8:00:00|9:30:00|minutes|8:00|0|90",
                "Time (min)|0|90|hours||0|1.5",
                "year|1990|1992||1989|1|3"
            })
    void timesCountInTheManifestsUnit(
            String heading, String first, String second, String unit, String origin, double from, double to) {
        assertThat(read(table(heading, first, second), in(unit == null ? "" : unit, origin)))
                .extracting(Census::time, Census::density)
                .containsExactly(tuple(from, 5.5), tuple(to, 7.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/3/2024|1/4/2024|days|the day or the month first",
                "2024-02-27|2024-02-30|days|c.csv:3: time is \"2024-02-30\"",
                "2024-02-27|2024-02-28|generations|units: {time: days}",
                "22:00:00|1:00:00|hours|pass midnight",
                "1|two|hours|c.csv:3:"
            })
    void timesThatWouldBeGuessesAreRefused(String first, String second, String unit, String message) {
        assertThatThrownBy(() -> read(table("time", first, second), in(unit, null)))
                .hasMessageContaining(message);
    }

    @Test
    void aColumnForEachSpeciesMayHaveGapsAndItsOwnErrors() {
        assertThat(read("Year,Stoat,vole,vole_se\n0,5,30,2\n1,NA,40,4\n", in("", null, "vole", "stoat")))
                .containsExactly(
                        new Census(0, "vole", 30, 2),
                        new Census(0, "stoat", 5, Double.NaN),
                        new Census(1, "vole", 40, 4));
    }

    @Test
    void countsAndTheirDeviationsAreDividedByTheArea() {
        var layout = new CensusLayout(Optional.empty(), List.of(), Optional.of("40"), Optional.empty(), "", List.of());
        assertThat(read("time,count,sd,replicates\n0,200,16,4\n2,400,32,16\n", layout))
                .containsExactly(new Census(0, "", 5, 0.2), new Census(2, "", 10, 0.2));
        assertThatThrownBy(() -> read("time,count\n0,200\n2,400\n", in("", null)))
                .hasMessageContaining("Counts need per");
    }

    @Test
    void wellsAreReplicatesUnderAnyPreamble() {
        var layout = new CensusLayout(
                Optional.of("Elapsed"), List.of("B2", "B3"), Optional.empty(), Optional.empty(), "", List.of());
        assertThat(read(
                        "Plate: 7\n\nStamp\tElapsed\tB2\tB3\n3/20/2023 0:00\t0\t4\t6\n3/20/2023 2:00\t2\t9\t\n",
                        layout))
                .extracting(Census::time, Census::density)
                .containsExactly(tuple(0.0, 4.0), tuple(0.0, 6.0), tuple(2.0, 9.0));
        assertThat(remarks.warnings()).isEmpty();
    }

    @Test
    void noiseBelowZeroIsKeptAndACodeForMissingIsNot() {
        assertThat(read(table("time", "0", "1").replace("5,5", "-0,3"), in("", null)))
                .extracting(Census::density)
                .containsExactly(-0.3, 7.5);
        assertThat(remarks.warnings()).singleElement().asString().contains("1 reading below 0");
        assertThatThrownBy(() -> read(table("time", "0", "1").replace("5,5", "-999"), in("", null)))
                .hasMessageContaining("too far below 0");
    }
}
