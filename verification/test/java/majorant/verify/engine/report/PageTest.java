package majorant.verify.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class PageTest {
  private static final String MARKUP = "</pre><i x=\"1\">&amp;\u0000\ud800";
  private static final double[] X = {0.5, 1.5, 2.5};

  private static Plot plot(String text) {
    return new Plot(text, Axis.linear(text), Axis.logarithmic(text))
        .line(text, X, new double[] {1e-3, 0, 10})
        .dashed("dashed", X, new double[] {1, Double.POSITIVE_INFINITY, Double.NaN})
        .points("points", X, X)
        .markX(text, 1)
        .markY(text, Double.POSITIVE_INFINITY);
  }

  @Test
  void textStaysTextEverywhere() {
    String html =
        new Page(MARKUP)
            .heading(MARKUP)
            .subheading(MARKUP)
            .paragraph(MARKUP)
            .fact(MARKUP, MARKUP)
            .code(MARKUP, MARKUP)
            .table(List.of(MARKUP), List.of(List.of(MARKUP)))
            .plot(plot(MARKUP))
            .html();
    assertThat(html)
        .doesNotContain("<i ", "\u0000", "\ud800")
        .contains("<p>&lt;/pre&gt;&lt;i x=&quot;1&quot;&gt;&amp;amp;\\u0000\\ud800</p>");
  }

  @Test
  void aLetterOfTwoSurrogatesIsKept() {
    assertThat(new Page("").paragraph("𝑥 and 𝑦").html()).contains("<p>𝑥 and 𝑦</p>");
  }

  @Test
  void aPlotIsWellFormedAndLeavesOutWhatIsNotFinite() throws Exception {
    String svg = plot(MARKUP).svg(600, "a");
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getDocumentElement()
            .getTextContent();
    assertThat(text).contains("</pre><i x=\"1\">", "1e-3", "1e1", "dashed");
    assertThat(svg).doesNotContain("NaN", "Infinity", "∞");
  }

  @Test
  void aPlotDoesNotDependOnTheLocale() {
    String expected = plot("a").svg(600, "a");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(plot("a").svg(600, "a")).isEqualTo(expected).contains(">1.2<");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aSecondSeriesOfTheSameNameIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> plot("a").line("a", X, X));
  }
}
