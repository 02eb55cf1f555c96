package org.sinkd.web;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.sinkd.testing.Await;
import org.sinkd.testing.Programs;

/** Headless Chromium. Elements are named by CSS selectors, and everything waits for what it needs. */
final class Browser implements AutoCloseable {
    /** Held here, or the level is forgotten. It warns of DevTools versions, which nothing here depends on. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    Browser() {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.require("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--force-prefers-reduced-motion");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        // Naming the driver keeps Selenium from looking for one on the internet.
        File program = new File(Programs.require("chromedriver"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
        resize(1200, 720, 1);
    }

    void open(String url) {
        driver.get("about:blank");
        driver.get(url);
    }

    String address() {
        return driver.getCurrentUrl();
    }

    void resize(int width, int height, int density) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", density, "mobile", false));
    }

    /** The visible text, or nothing if there is no such element. */
    String text(String selector) {
        return (String) driver.executeScript(
                "const found = document.querySelector(arguments[0]); return found?.checkVisibility() ? found.innerText : ''",
                selector);
    }

    void awaitText(String selector, String wanted) throws Exception {
        try {
            Await.until(selector + " says " + wanted, () -> text(selector).contains(wanted));
        } catch (AssertionError gaveUp) {
            throw new AssertionError(gaveUp.getMessage() + "; the page says:\n" + text("body") + faults(), gaveUp);
        }
    }

    void click(String selector) throws Exception {
        Await.until(selector + " can be clicked", () -> tryToClick(selector));
    }

    boolean tryToClick(String selector) {
        try {
            driver.findElement(By.cssSelector(selector + ":not(:disabled)")).click();
            return true;
        } catch (NoSuchElementException | StaleElementReferenceException | ElementNotInteractableException notYet) {
            return false;
        }
    }

    void type(String selector, String text) throws Exception {
        click(selector);
        WebElement field = driver.findElement(By.cssSelector(selector));
        field.clear();
        field.sendKeys(text);
    }

    /** Clicks the map, so many pixels from its middle. */
    void tapMap(int right, int down) {
        new Actions(driver)
                .moveToElement(driver.findElement(By.id("map")), right, down)
                .click()
                .perform();
    }

    /** Drags the map from its middle. */
    void dragMap(int right, int down) {
        new Actions(driver)
                .dragAndDropBy(driver.findElement(By.id("map")), right, down)
                .perform();
    }

    /** Spreads two fingers, either side of a spot so many pixels from the map's middle, to twice as far apart. */
    void pinchMap(int right, int down) {
        Rectangle map = driver.findElement(By.id("map")).getRect();
        int x = map.x + map.width / 2 + right;
        int y = map.y + map.height / 2 + down;
        touch("touchStart", List.of(Map.of("id", 0, "x", x - 40, "y", y), Map.of("id", 1, "x", x + 40, "y", y)));
        touch("touchMove", List.of(Map.of("id", 0, "x", x - 80, "y", y), Map.of("id", 1, "x", x + 80, "y", y)));
        touch("touchEnd", List.of());
    }

    private void touch(String type, List<Map<String, Integer>> fingers) {
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
    }

    void confirm() {
        driver.switchTo().alert().accept();
    }

    Object evaluate(String script) {
        return driver.executeScript(script);
    }

    /** Script errors and breaches of the content policy since the last call. */
    List<String> faults() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }

    /** If SINKD_SCREENSHOTS names a folder, saves the view there on a desktop and a phone, light and dark. */
    void photograph(String view) throws IOException {
        String folder = System.getenv("SINKD_SCREENSHOTS");
        if (folder == null) {
            return;
        }
        Object[] size = ((List<?>) evaluate("return [innerWidth, innerHeight]")).toArray();
        for (String device : List.of("desktop", "phone")) {
            boolean phone = device.equals("phone");
            resize(phone ? 390 : 1200, phone ? 780 : 720, phone ? 2 : 1);
            for (String scheme : List.of("dark", "light")) {
                driver.executeCdpCommand(
                        "Emulation.setEmulatedMedia",
                        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
                driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
                Path file =
                        Files.createDirectories(Path.of(folder)).resolve(view + "-" + device + "-" + scheme + ".png");
                Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
            }
        }
        resize(((Number) size[0]).intValue(), ((Number) size[1]).intValue(), 1);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
