package org.sinkd.evaluation.picture;

import org.sinkd.io.Decimals;
import org.sinkd.io.Text;

/** An HTML or SVG element. Text and attribute values are escaped as they are added. */
final class Element {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final StringBuilder content = new StringBuilder();

    Element(String name) {
        this.name = name;
    }

    Element with(String attribute, String value) {
        attributes
                .append(' ')
                .append(attribute)
                .append("=\"")
                .append(escaped(value))
                .append('"');
        return this;
    }

    Element with(String attribute, double pixels) {
        return with(attribute, Decimals.fixed(pixels, 1));
    }

    Element styled(String classes) {
        return with("class", classes);
    }

    Element text(String text) {
        return markup(escaped(text));
    }

    /** Takes the child as it now is. */
    Element add(Element child) {
        return markup(child.toString());
    }

    /** Adds our own markup or style sheet, unescaped. */
    Element markup(String trusted) {
        content.append(trusted);
        return this;
    }

    @Override
    public String toString() {
        return "<" + name + attributes + ">" + content + "</" + name + ">";
    }

    private static String escaped(String text) {
        return Text.printable(text)
                .replaceAll("[\\ufffe\\uffff]", "") // XML forbids them
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
