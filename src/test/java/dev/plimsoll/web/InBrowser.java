package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Served;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.FluentWait;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A served workspace and a real Chromium, for the tests of one class. */
abstract class InBrowser {
  static Served server;
  static ChromeDriver browser;

  static void open(Path folder, Path workspace) throws Exception {
    Optional<File> chromium = onPath("chromium");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      System.err.println(
          "Skipped the browser tests: chromium and chromedriver are not both on the PATH.");
      Assumptions.abort("chromium and chromedriver are not both on the PATH");
    }
    server = Served.start(workspace);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--window-size=1280,1000",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.quit();
      browser = null;
    }
    if (server != null) {
      server.close();
      server = null;
    }
  }

  @AfterEach
  void nothingFailedOrBrokeTheContentPolicy() {
    assertThat(browser.manage().logs().get("browser").getAll().stream().map(LogEntry::getMessage))
        .allMatch(message -> message.contains("422"));
  }

  /** With -Dpictures=FOLDER, keeps a picture of the page there, as the manual shows them. */
  static void picture(String name) throws IOException {
    String folder = System.getProperty("pictures");
    if (folder != null) {
      Files.write(Path.of(folder, name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
  }

  static void choose(String name, String words) {
    WebElement list = find("[name='" + name + "']");
    boolean reloads = list.getDomAttribute("data-submits") != null;
    new Select(list).selectByVisibleText(words);
    if (reloads) {
      find("[name='" + name.replace(".use", ".shown") + "']");
      patiently("the page")
          .until(unused -> "complete".equals(browser.executeScript("return document.readyState")));
    } else {
      // The driver's click fires change alone, where a user's also fires input.
      browser.executeScript(
          "arguments[0].dispatchEvent(new Event('input', {bubbles: true}))", list);
    }
  }

  static void press(String words) {
    By control =
        By.xpath("//*[self::a or self::button][not(@hidden)][normalize-space()='" + words + "']");
    patiently(words)
        .until(
            unused -> {
              browser.findElement(control).sendKeys(Keys.ENTER);
              return true;
            });
  }

  static WebElement find(String selector) {
    return patiently(selector).until(unused -> browser.findElement(By.cssSelector(selector)));
  }

  static void shows(String selector, String words) {
    patiently(words)
        .until(
            unused ->
                browser
                    .findElement(By.cssSelector(selector))
                    .getText()
                    .replaceAll("\\s+", " ")
                    .contains(words));
  }

  private static FluentWait<WebDriver> patiently(String what) {
    return new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(100))
        .ignoring(WebDriverException.class)
        .withMessage(
            () ->
                what
                    + " in:\n"
                    + browser.findElement(By.tagName("body")).getText()
                    + "\n"
                    + server.log());
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(each -> new File(each, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
