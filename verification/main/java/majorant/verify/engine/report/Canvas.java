package majorant.verify.engine.report;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.io.StringWriter;
import java.text.AttributedCharacterIterator.Attribute;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.text.TextUtils;
import org.w3c.dom.Element;

/** A surface that turns drawing into SVG, and never asks the machine for a font or a display. */
final class Canvas extends SVGGraphics2D {
  /** The one font of a plot. */
  static final Font FONT = new ReadersFont();

  static {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    // The workaround draws rotated text as outlines of glyphs, which need a font.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  /** Takes a prefix that keeps the ids of this drawing apart from others on the page. */
  Canvas(String id) {
    super(context(id), false);
  }

  private static SVGGeneratorContext context(String id) {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setComment(null);
    context.setPrecision(2);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String prefix) {
            return super.generateID(id + prefix);
          }
        });
    SVGGeneratorContext.GraphicContextDefaults defaults =
        new SVGGeneratorContext.GraphicContextDefaults();
    defaults.setFont(FONT);
    context.setGraphicContextDefaults(defaults);
    return context;
  }

  @Override
  public void setFont(Font font) {
    super.setFont(FONT);
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return new Widths();
  }

  /** Returns what was drawn as one {@code svg} element, which {@code label} describes. */
  String svg(int width, int height, String label) {
    Element root = getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    root.setAttribute("role", "img");
    root.setAttribute("aria-label", Markup.legal(label));
    try {
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(root), new StreamResult(text));
      return text.toString();
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The reader's browser chooses the glyphs, so their sizes can only be estimated anyway. */
  private static final class ReadersFont extends Font {
    private static final long serialVersionUID = 1;

    ReadersFont() {
      super(SANS_SERIF, PLAIN, 13);
    }

    @Override
    public String getFamily() {
      return SANS_SERIF;
    }

    /** Batik derives a font of a standard size, only to ask for its family. */
    @Override
    public Font deriveFont(Map<? extends Attribute, ?> attributes) {
      return this;
    }

    @Override
    public LineMetrics getLineMetrics(String text, FontRenderContext context) {
      return new FixedMetrics();
    }
  }

  private static final class Widths extends FontMetrics {
    private static final long serialVersionUID = 1;

    Widths() {
      super(FONT);
    }

    /** Generous for the common sans-serif faces. */
    @Override
    public int stringWidth(String text) {
      double ems =
          text.chars().mapToDouble(c -> " .,:;|()-fijlrt".indexOf(c) < 0 ? 0.63 : 0.35).sum();
      return (int) Math.ceil(ems * FONT.getSize());
    }

    @Override
    public int getAscent() {
      return FONT.getSize() - 1;
    }

    @Override
    public int getDescent() {
      return FONT.getSize() / 4;
    }
  }

  private static final class FixedMetrics extends LineMetrics {
    private final FontMetrics metrics = new Widths();

    @Override
    public float getAscent() {
      return metrics.getAscent();
    }

    @Override
    public float getDescent() {
      return metrics.getDescent();
    }

    @Override
    public float getHeight() {
      return metrics.getHeight();
    }

    // Plain text on one baseline has none of the rest.

    @Override
    public float getLeading() {
      return 0;
    }

    @Override
    public int getNumChars() {
      return 0;
    }

    @Override
    public int getBaselineIndex() {
      return Font.ROMAN_BASELINE;
    }

    @Override
    public float[] getBaselineOffsets() {
      return new float[3];
    }

    @Override
    public float getStrikethroughOffset() {
      return 0;
    }

    @Override
    public float getStrikethroughThickness() {
      return 0;
    }

    @Override
    public float getUnderlineOffset() {
      return 0;
    }

    @Override
    public float getUnderlineThickness() {
      return 0;
    }
  }
}
