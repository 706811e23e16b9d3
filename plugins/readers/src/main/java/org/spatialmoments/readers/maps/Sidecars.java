package org.spatialmoments.readers.maps;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Texts;
import org.spatialmoments.readers.sheets.Cells;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** What GIS programs keep in files beside a raster: GDAL's .aux.xml, a world file, and a .prj. */
final class Sidecars {
    private final DataFile raster;
    private final Optional<DataFile> auxiliary;
    private final Optional<Document> document;

    Sidecars(DataFile raster) {
        this.raster = raster;
        auxiliary = raster.beside(".aux.xml");
        document = auxiliary.map(Sidecars::parsed);
    }

    private static Document parsed(DataFile file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            var parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(new ByteArrayInputStream(file.bytes()));
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new Refusal(file.name() + ": this isn't whole XML, and it may say what the raster's values mean: "
                    + Texts.printable(String.valueOf(e.getMessage())));
        }
    }

    private String text(String path) {
        try {
            return document.isEmpty()
                    ? ""
                    : XPathFactory.newDefaultInstance()
                            .newXPath()
                            .evaluate(path, document.get())
                            .strip();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(path, e);
        }
    }

    /** A band's coding, in which the .aux.xml overrules the raster itself, as it does for GDAL. */
    Coding over(Coding own, int band) {
        String path = "/PAMDataset/PAMRasterBand[@band=" + (band + 1) + "]/";
        BiFunction<String, Double, Double> number =
                (name, otherwise) -> text(path + name).isEmpty() ? otherwise : Cells.number(text(path + name));
        var coding = new Coding(
                number.apply("NoDataValue", own.missing()),
                number.apply("Scale", own.scale()),
                number.apply("Offset", own.offset()),
                own.isClasses()
                        || text("boolean(" + path + "CategoryNames | " + path + "ColorTable | " + path
                                        + "GDALRasterAttributeTable[@tableType='thematic']/FieldDefn[Type=2])")
                                .equals("true"));
        if (!Double.isFinite(coding.scale() + coding.offset())) {
            throw new Refusal(auxiliary.orElse(raster).name() + ": its scale or its offset isn't a number");
        }
        if (!coding.equals(own)) {
            raster.remarks()
                    .note("what its values mean was read from "
                            + auxiliary.orElseThrow().name());
        }
        return coding;
    }

    boolean sayDegrees() {
        return Degrees.areThoseOf(text("/PAMDataset/SRS"))
                || raster.beside(".prj")
                        .map(DataFile::text)
                        .filter(system ->
                                Degrees.areThoseOf(system) || system.matches("(?is)\\s*Projection\\s+GEOGRAPHIC.*"))
                        .isPresent();
    }

    /** GDAL's geotransform: the x of the first pixel's outer corner, its steps by column and by row, and then the same for y. */
    Optional<double[]> transform() {
        return Optional.of(text("/PAMDataset/GeoTransform"))
                .filter(numbers -> !numbers.isEmpty())
                .map(numbers -> six(auxiliary.orElseThrow(), numbers.split(",")));
    }

    /** The same from a world file, which has the four steps, and then the centre of that pixel. */
    Optional<double[]> worldTransform() {
        return Stream.of(".tfw", ".tifw", ".tiffw", ".wld")
                .flatMap(ending -> raster.beside(ending).stream())
                .findFirst()
                .map(file -> six(file, file.text().strip().split("\\s+")))
                .map(world -> new double[] {
                    world[4] - (world[0] + world[2]) / 2,
                    world[0],
                    world[2],
                    world[5] - (world[1] + world[3]) / 2,
                    world[1],
                    world[3]
                });
    }

    private static double[] six(DataFile file, String[] words) {
        double[] numbers = Arrays.stream(words)
                .map(String::strip)
                .mapToDouble(Cells::number)
                .toArray();
        if (numbers.length != 6 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new Refusal(file.name() + ": it should give the raster's place as six numbers");
        }
        return numbers;
    }
}
