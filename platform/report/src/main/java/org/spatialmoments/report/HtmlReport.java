package org.spatialmoments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.spatialmoments.platform.results.Reporter;
import org.spatialmoments.platform.results.Results;

/** Writes report.html: one file that works offline. The template escapes all text. */
public final class HtmlReport implements Reporter {
    private static final String LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final String PLACE_OF_LIBRARY = "/* ECharts */";

    @Override
    public void write(Results results, Path file) throws IOException {
        var html = new StringOutput();
        String templates = HtmlReport.class.getPackageName() + ".templates";
        TemplateEngine.createPrecompiled(null, ContentType.Html, HtmlReport.class.getClassLoader(), templates)
                .render("report.jte", Page.of(results), html);
        String text = html.toString();
        int at = text.lastIndexOf(PLACE_OF_LIBRARY);
        // The library is a megabyte, which is copied without being decoded.
        try (OutputStream output = Files.newOutputStream(file);
                InputStream library = HtmlReport.class.getResourceAsStream(LIBRARY)) {
            output.write(text.substring(0, at).getBytes(UTF_8));
            output.write(library.readAllBytes());
            output.write(text.substring(at + PLACE_OF_LIBRARY.length()).getBytes(UTF_8));
        }
    }
}
