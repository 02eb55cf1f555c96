package org.sinkd.evaluation.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Point;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PictureTest {
    private static final String MARKUP = "<b>\"R&D\"</b>";
    private static final Site SITE = SiteReader.parse("""
            area = {min = [0, 0], max = [10, 5]}
            anchor = [{id = '%1$s', position = [0, 0]}]
            zone = [{name = '%1$s', polygon = [[0, 0], [1, 0], [0, 1]]}]
            """.formatted(MARKUP));

    @Test
    void namesStayText() throws Exception {
        SiteMap map = new SiteMap(SITE, MARKUP + "\u0001\uffff")
                .mark(MARKUP, Point.ZERO)
                .line(MARKUP, Ink.PLAIN, List.of());
        Document svg = parse(map.svg());
        assertEquals(0, svg.getElementsByTagName("b").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains(MARKUP));

        Page page = new Page(MARKUP).heading(MARKUP).warning(MARKUP).table(new TextTable(MARKUP).row(MARKUP));
        assertFalse(page.pictures(List.of(map)).html().contains("<b>"));
    }

    @Test
    void shadingPutsHighValuesWhereTheFieldHasThem() throws Exception {
        Shades shades = Shades.rising("", 1);
        String svg = new SiteMap(SITE, "")
                .shade(shades, (x, y) -> y > 2.5 && x < 5 ? 1 : Double.NaN)
                .svg();
        var strips = parse(svg).getElementsByTagName("path").item(0).getAttributes();
        assertEquals(shades.colours().get(9), strips.getNamedItem("stroke").getNodeValue());
        assertTrue(strips.getNamedItem("d").getNodeValue().startsWith("M0 0.5H77M0 1.5H77"), "the upper left");
    }

    @Test
    void emptyFlatAndNonFiniteSeriesStillDraw() throws Exception {
        Point nowhere = new Point(Double.NaN, 1);
        for (List<Point> series : List.of(List.<Point>of(), List.of(nowhere), List.of(new Point(1e9, 3), nowhere))) {
            String svg = new Chart("", "", "")
                    .line("a", Ink.series(0), series)
                    .dots("b", Ink.series(9), series)
                    .svg();
            assertEquals("svg", parse(svg).getDocumentElement().getTagName());
            assertFalse(svg.contains("NaN"));
        }
    }

    @Test
    void ticksAreRoundNumbers() {
        Scale scale = new Scale(-0.12, 0.61, 0, 200);
        assertEquals(
                List.of("0.0", "0.2", "0.4", "0.6"),
                scale.ticks().stream().map(scale::label).toList());
    }

    @Test
    void aTableAlignsNumbersRightAndWordsLeft() {
        TextTable table =
                new TextTable("id", "mean", "note").row("7", "1.50", "fine").row("0007", "-", "no\nfix");
        assertEquals("""
                id    mean  note
                7     1.50  fine
                0007     -  no\\u000afix
                """, table.text());
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }
}
