package org.spatialmoments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.spatialmoments.platform.results.Reporter;
import org.spatialmoments.platform.results.Results;

/** Writes report.html: one file that works offline. The template escapes all text. */
public final class HtmlReport implements Reporter {
    @Override
    public void write(Results results, Path file) throws IOException {
        var html = new StringOutput(1 << 21);
        TemplateEngine.createPrecompiled(
                        null,
                        ContentType.Html,
                        HtmlReport.class.getClassLoader(),
                        HtmlReport.class.getPackageName() + ".templates")
                .render("report.jte", Page.of(results), html);
        Files.write(file, html.toString().getBytes(UTF_8));
    }
}
