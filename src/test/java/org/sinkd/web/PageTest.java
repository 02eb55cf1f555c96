package org.sinkd.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.testing.StagedDaemon.TAG;
import static org.sinkd.testing.StagedDaemon.fix;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Event;
import org.sinkd.core.Point;
import org.sinkd.testing.Await;

/** The page in a real browser, with a staged daemon for what a simulated one seldom does. */
class PageTest {
    /** Pixels from the middle of the map to the middle of the site, which the margins leave off centre. */
    private static final int RIGHT = 6;

    private static final int DOWN = -20;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void launch() {
        browser = new Browser();
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void noScriptFailed() {
        browser.open("about:blank");
        assertEquals(List.of(), browser.faults());
    }

    @Test
    void aTagIsDrawnWhereItIsAndFollowsDragsAndPinches() throws Exception {
        try (Staged web = Staged.start(folder, "")) {
            browser.open(web.server().url());
            browser.awaitText("#tag-list", "No tag is being heard");
            web.server().fix(fix(TAG, 2, 2));
            browser.awaitText(".position", "2.0, 2.0");
            assertFalse(isTagAt(RIGHT, DOWN));

            web.server().fix(fix(TAG, 10, 6));
            Await.until("the tag is drawn in the middle", () -> isTagAt(RIGHT, DOWN));
            browser.dragMap(90, 50);
            Await.until("the tag is dragged along", () -> isTagAt(RIGHT + 90, DOWN + 50));
            browser.pinchMap(RIGHT, DOWN);
            Await.until("the map is twice the size", () -> isTagAt(RIGHT + 180, DOWN + 100));
            browser.tapMap(RIGHT + 180, DOWN + 100);
            browser.awaitText("#tag-detail", "Cart");

            web.server().event(new Event(1.7e9, Event.Type.TAG_LOST, TAG, ""));
            browser.awaitText("#tag-detail", "no longer heard");
        }
    }

    @Test
    void saysWhatIsWrongThenThatItIsStaleThenRecovers() throws Exception {
        Staged first = Staged.start(folder, "floor_plan = 'missing.png'");
        try (first) {
            first.server().fix(fix(TAG, 4, 4));
            first.daemon().suffer("the broker cannot be reached; check that it is running");
            browser.open(first.server().url() + "#status");
            browser.awaitText("#banner", "The broker cannot be reached");
            browser.awaitText("#pills", "Anchors 3/4");
            browser.awaitText("#status-report", "missing.png: cannot read it");
            browser.photograph("trouble");
            assertFitsAPhone();
            browser.click("a[href='#tags']");
        }
        browser.awaitText("#pills", "Stale");
        browser.awaitText("#banner", "No update for");
        browser.photograph("stale");

        first.daemon().suffer();
        try (Staged second = first.again()) {
            second.server().fix(fix(TAG, 9, 3));
            browser.awaitText(".position", "9.0, 3.0");
            browser.awaitText("#pills", "Live");
            assertEquals("", browser.text("#banner"));
        }
    }

    @Test
    void asksForTheTokenAndRemembersIt() throws Exception {
        Files.writeString(folder.resolve("plan.svg"), """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 12" fill="none" stroke="#000" stroke-width=".15">
                <path fill="#fff" d="M0 0h20v12H0z"/><path d="M7 0v4m0 2v6M7 7h5m2 0h6"/></svg>
                """);
        try (Staged web = Staged.start(folder, Staged.LOCKED + "\nfloor_plan = 'plan.svg'")) {
            browser.open(web.server().url());
            browser.type("#token", "not-the-token");
            browser.click("#token-submit");
            browser.awaitText("#token-wrong", "not accepted");
            browser.photograph("token");
            browser.type("#token", Staged.TOKEN);
            browser.click("#token-submit");
            browser.awaitText("h1", "Store");

            browser.open(web.server().url() + "#status");
            // The wall at x = 7 m, 3 m left of the middle, at 38 pixels to the metre.
            Await.until("the floor plan is drawn", () -> red(RIGHT - 115, DOWN + 100) < 150);
            browser.photograph("floor-plan");
            browser.click("#sign-out");
            browser.awaitText("#sign-in", "This map is private");

            browser.open(web.server().url() + "#token=" + Staged.TOKEN);
            browser.awaitText("h1", "Store");
            assertEquals(web.server().url(), browser.address());
        }
    }

    @Test
    void namesStayTextAndACrowdCanBeSearched() throws Exception {
        String markup = "<img src=x><b>&amp;" + "w".repeat(100);
        try (Staged web = Staged.start(folder, "")) {
            Random random = new Random(1);
            for (int i = 0; i < 2000; i++) {
                web.server().fix(fix("C0FFEE%06X".formatted(i), random.nextDouble(20), random.nextDouble(12)));
            }
            web.server().fix(fix(markup, 5, 5).inZone(markup));
            web.server().event(new Event(1.7e9, Event.Type.ZONE_ENTERED, markup, markup));
            browser.open(web.server().url());
            browser.awaitText("#tag-list", "And 1,901 others");
            browser.photograph("crowd");
            browser.type("#tag-filter", "<img");
            browser.click("[data-id^='<img']");
            browser.awaitText("#tag-detail", markup);
            browser.click("nav a[href='#status']");
            browser.awaitText("#status-report", "entered " + markup);

            assertEquals(0L, browser.evaluate("return document.querySelectorAll('aside img').length"));
            assertFitsAPhone();
        }
    }

    @Test
    void aWalkIsPlannedOnTheMapAndSurvivesAReload() throws Exception {
        try (Staged web = Staged.start(folder, "")) {
            web.server().fix(fix(TAG, 2, 2));
            browser.open(web.server().url() + "#survey");
            browser.awaitText("#survey-tag", "Cart");
            browser.click("#survey-start");
            browser.click("label:has(#mode-walk)");
            browser.type("#plan-x", "2");
            browser.type("#plan-y", "2");
            browser.click("#add-waypoint");
            browser.tapMap(RIGHT, DOWN);
            browser.tapMap(RIGHT + 191, DOWN);
            browser.awaitText("#plan-actions", "(2, 2) → (10, 6) → (15, 6)");
            browser.photograph("walk-plan");
            browser.click("[data-action=walk]");
            browser.awaitText("#survey-progress", "Walk steadily to (10, 6)");
            web.daemon().carry(new Point(2, 2), new Point(10, 6), 8, web.server()::report);
            browser.click("[data-action=pass]");
            browser.awaitText("#survey-record", "8 s · 120 samples · 4 anchors");

            browser.open(web.server().url() + "#survey");
            browser.awaitText("#survey-progress", "I am at waypoint 3");
            browser.photograph("walk");
            browser.click("[data-action=stop]");
            browser.click("[data-action=remove]");
            browser.confirm();
            browser.awaitText("#survey-record", "Nothing yet");

            browser.type("#plan-x", "99");
            browser.click("#record");
            browser.awaitText("#survey-notes", "outside the site's area");
            assertTrue(web.get("/api/survey").body().contains("\"legs\":[]"));
        }
    }

    @Test
    void anUntestedFitGivesItsWarningsBeforeItOffersAnything() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("state/surveys/001")).resolve("survey.json"), """
                {"format": "sinkd-survey", "version": 1, "tag": "0007", "skipped": [], "in_use": "none",
                 "legs": [{"id": 1, "samples": 50000, "dropped": 10000, "anchors": 4,
                           "marks": [{"time": 0, "x": 2, "y": 2}, {"time": 300, "x": 2, "y": 2}]}],
                 "fit": {"places": 1, "reports": 50000,
                         "warnings": [{"code": "few_places", "anchors": [], "message": "survey more"}]}}
                """);
        try (Staged web = Staged.start(folder, "")) {
            browser.open(web.server().url() + "#survey");
            browser.awaitText("#survey-record", "50,000 samples, thinned from 60,000");
            assertEquals(
                    List.of("Too few points to test this fit", "Survey more.", "Apply anyway"),
                    browser.text("#survey-progress")
                            .lines()
                            .filter(line -> !line.isEmpty())
                            .toList());
            browser.photograph("survey-untested");
        }
    }

    private static void assertFitsAPhone() {
        browser.resize(320, 640, 1);
        Object fits = browser.evaluate(
                "return [...document.querySelectorAll('html, section')].every(e => e.scrollWidth <= e.clientWidth)");
        browser.resize(1200, 720, 1);
        assertEquals(true, fits, "nothing is wider than the screen");
    }

    /** The first tag is a strong blue, and nothing else on an idle map is. */
    private static boolean isTagAt(int right, int down) {
        return red(right, down) == 0x25;
    }

    private static long red(int right, int down) {
        return (Long) browser.evaluate("""
                const map = document.getElementById("map");
                return map.getContext("2d").getImageData(map.width / 2 + %s, map.height / 2 + %s, 1, 1).data[0];
                """.formatted(right, down));
    }
}
