package org.sinkd.evaluation.picture;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;

/** A table for a terminal or a page. Columns of numbers are aligned to the right. */
public final class TextTable {
    private static final String NO_NUMBER = "-";

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... header) {
        row(header);
    }

    /** A number for a cell, or a dash if there is none. */
    public static String number(double value, int places) {
        return Double.isFinite(value) ? Decimals.fixed(value, places) : NO_NUMBER;
    }

    /** Takes as many cells as the header has. */
    public TextTable row(String... cells) {
        rows.add(List.of(cells).stream().map(Text::printable).toList());
        return this;
    }

    /** In aligned columns, each line ending in a line feed. */
    public String text() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int width = width(column);
            boolean numeric = isNumeric(column);
            for (int row = 0; row < rows.size(); row++) {
                String cell = rows.get(row).get(column);
                String padding = " ".repeat(width - cell.length());
                lines.get(row).append(numeric ? padding + cell : cell + padding).append("  ");
            }
        }
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
        return text.toString();
    }

    Element html() {
        Element table = new Element("table");
        for (int row = 0; row < rows.size(); row++) {
            Element line = new Element("tr");
            for (int column = 0; column < rows.get(0).size(); column++) {
                Element cell =
                        new Element(row == 0 ? "th" : "td").text(rows.get(row).get(column));
                line.add(isNumeric(column) ? cell.styled("number") : cell);
            }
            table.add(line);
        }
        return table;
    }

    private int width(int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }

    /** The first column names the rows, even when the names are digits. */
    private boolean isNumeric(int column) {
        return column > 0
                && rows.stream()
                        .skip(1)
                        .map(row -> row.get(column))
                        .allMatch(cell -> cell.isEmpty() || "+-0123456789".indexOf(cell.charAt(0)) >= 0);
    }
}
