package majorant.verify.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static majorant.verify.engine.report.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * One HTML page, built from top to bottom. It has no script and loads nothing. Every argument is
 * plain text: no method takes markup.
 */
public final class Page {
  private static final int DESKTOP_PLOT = 820;
  private static final int PHONE_PLOT = 370;
  private static final int LONGEST_WORD = 16;

  /** Follows a figure in a table that is wrong. */
  public static final String WRONG = " (wrong)";

  /** A table cell that is one of these words is coloured. */
  private static final Set<String> VERDICTS =
      Set.of(
          "passed",
          "failed",
          "fragile",
          "known",
          "holds",
          "conditional",
          "refuted",
          "accurate",
          "undefined",
          "undecided");

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private int plots;

  /** Starts a page. */
  public Page(String title) {
    this.title = title;
    element("h1", title);
  }

  /** Starts a section. */
  public Page heading(String text) {
    return element("h2", text);
  }

  /** Starts one item of a section. */
  public Page subheading(String text) {
    return element("h3", text);
  }

  /** Likewise, under a name by which a table can link to it. */
  public Page subheading(String text, String name) {
    body.append("<h3 id=\"" + escape(name) + "\">" + escape(text) + "</h3>\n");
    return this;
  }

  public Page paragraph(String text) {
    return element("p", text);
  }

  /** Adds a sentence under a short label. */
  public Page fact(String label, String text) {
    return labelled(label, escape(text));
  }

  /** Adds JSON, a command or a program's output under a short label. */
  public Page code(String label, String text) {
    return labelled(label, "<pre>" + escape(text) + "</pre>");
  }

  /**
   * Adds a table. On a narrow screen a last column of sentences goes under its row, and any other
   * table scrolls sideways.
   */
  public Page table(List<String> header, List<List<String>> rows) {
    return table(header, rows, List.of());
  }

  /** Likewise, where a cell that is one of these names links to its subheading. */
  public Page table(List<String> header, List<List<String>> rows, List<String> names) {
    boolean prose = rows.stream().anyMatch(row -> row.get(row.size() - 1).length() > LONGEST_WORD);
    body.append("<div class=\"scroll\"><table" + (prose ? " class=\"prose\"" : "") + ">\n<tr>");
    header.forEach(cell -> element("th", cell));
    body.append("</tr>\n");
    for (List<String> row : rows) {
      body.append("<tr>");
      for (String cell : row) {
        String verdict = cell.endsWith(WRONG) ? "failed" : cell;
        String text = escape(cell);
        body.append(VERDICTS.contains(verdict) ? "<td class=\"" + verdict + "\">" : "<td>");
        body.append(names.contains(cell) ? "<a href=\"#" + text + "\">" + text + "</a>" : text);
        body.append("</td>");
      }
      body.append("</tr>\n");
    }
    body.append("</table></div>\n");
    return this;
  }

  /** Adds a plot, drawn once for a wide screen and once for a narrow one. */
  public Page plot(Plot plot) {
    plots++;
    body.append("<figure><div class=\"wide\">").append(plot.svg(DESKTOP_PLOT, "w" + plots));
    body.append("</div><div class=\"narrow\">").append(plot.svg(PHONE_PLOT, "n" + plots));
    body.append("</div>");
    element("figcaption", plot.caption());
    body.append("</figure>\n");
    return this;
  }

  private Page labelled(String label, String markup) {
    body.append("<dl><dt>" + escape(label) + "</dt><dd>" + markup + "</dd></dl>\n");
    return this;
  }

  private Page element(String tag, String text) {
    body.append("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
    return this;
  }

  /** Returns the whole document. */
  public String html() {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="generator" content="Majorant">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>%s</title>
    <style>
    %s</style>
    </head>
    <body>
    %s</body>
    </html>
    """
        .formatted(escape(title), styleSheet(), body);
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
