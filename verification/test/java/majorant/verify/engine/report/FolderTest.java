package majorant.verify.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import majorant.verify.method.claim.ThetaPlots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FolderTest {
  private static final List<String> PAGE = List.of(Folder.PAGE);

  @TempDir Path temp;

  @Test
  void aFolderHoldsOnlyTheFinishedPage() throws IOException {
    Folder folder = Folder.create(temp.resolve("a/b"), PAGE);
    folder.write(new Page("first"));
    Path file = folder.write(new Page("θ"));
    assertThat(file).content(UTF_8).contains("<h1>θ</h1>").doesNotContain("first");
    assertThat(file.getParent().toFile().list()).containsExactly("index.html");
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    Path file = Files.createFile(temp.resolve("taken"));
    assertThatIOException()
        .isThrownBy(() -> Folder.create(file, PAGE))
        .withMessageContaining(file + ": it is not a folder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>Majorant",
        "<?xml version=\"1.0\"?>\n<testsuite name=\"pytest\"><testcase name=\"majorant check: a\"/>",
        "{\"$schema\": \"https://json-schema.org/draft/2020-12/schema\", \"title\": \"Orders\"}",
        "{\"format\": 1, \"op\": \"root\", \"vectors\": []}"
      })
  void anotherAuthorsFileIsNeitherReplacedNorRemoved(String text) throws IOException {
    Folder opened = Folder.create(temp, PAGE);
    Path file = Files.writeString(temp.resolve(Folder.PAGE), text);

    Folder.withdraw(temp, PAGE);
    assertThatIOException()
        .isThrownBy(() -> Folder.create(temp, PAGE))
        .withMessageStartingWith("will not replace " + file);
    assertThatIOException().isThrownBy(() -> opened.write(new Page("late")));
    assertThat(file).hasContent(text);
  }

  static List<String> ownFiles() {
    return List.of(
        new Page("today").html(),
        new Page("checked out on Windows").html().replace("\n", "\r\n"),
        ThetaPlots.svg(),
        // The rest are openings as release 1.0 wrote them.
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Checks of reference</title>
        <style>
        body { max-width: 52rem; margin: 0 auto; padding: 1rem 0.75rem 4rem; background: #fff; color: #1c2430;
        """,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"majorant check: reference\"",
        "{\n  \"$schema\": \"https://json-schema.org/draft/2020-12/schema\",\n  \"title\": \"Majorant test vectors\",",
        "{\"$schema\": \"schema.json\", \"format\": 1, \"op\": \"root2\", \"seed\": -4, \"vectors\": [");
  }

  @ParameterizedTest
  @MethodSource("ownFiles")
  void aFileOfAnyReleaseIsReplacedOrRemoved(String text) throws IOException {
    Path file = Files.writeString(temp.resolve(Folder.PAGE), text);
    Folder.create(temp, PAGE).write(new Page("new"));
    assertThat(file).content(UTF_8).contains("<h1>new</h1>");

    Files.writeString(file, text);
    Folder.withdraw(temp, PAGE);
    assertThat(file).doesNotExist();
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path published = Files.writeString(temp.resolve("published"), new Page("old").html());
    Path link = Files.createSymbolicLink(temp.resolve(Folder.PAGE), published.getFileName());

    Folder.withdraw(temp, PAGE);
    assertThat(published).doesNotExist();
    Folder.create(temp, PAGE).write(new Page("new"));
    assertThat(link).isSymbolicLink();
    assertThat(published).content(UTF_8).contains("<h1>new</h1>");
  }
}
