package org.sinkd.evaluation.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** One self-contained HTML page, built from top to bottom. */
public final class Page {
    private static final String HEAD = """
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """;

    private final String title;
    private final Element body = new Element("body");

    public Page(String title) {
        this.title = title;
        add(new Element("h1").text(title));
    }

    public Page heading(String text) {
        return add(new Element("h2").text(text));
    }

    public Page paragraph(String text) {
        return add(new Element("p").text(text));
    }

    public Page warning(String text) {
        return add(new Element("p").styled("warning").text(text));
    }

    public Page table(TextTable table) {
        return add(new Element("div").styled("scrolls").add(table.html()));
    }

    /** Side by side, as many as the window holds. */
    public Page pictures(List<? extends Picture> pictures) {
        Element row = new Element("div").styled("pictures");
        pictures.forEach(picture -> row.add(picture.draw()));
        return add(row);
    }

    public String html() {
        Element head = new Element("head")
                .markup(HEAD)
                .add(new Element("title").text(title))
                .add(styleSheet());
        return "<!doctype html>\n"
                + new Element("html").with("lang", "en").add(head).add(body) + "\n";
    }

    static Element styleSheet() {
        try (InputStream css = Objects.requireNonNull(Page.class.getResourceAsStream("picture.css"))) {
            return new Element("style").markup(new String(css.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Page add(Element element) {
        body.add(element).markup("\n");
        return this;
    }
}
