package majorant.verify.model.answer;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.Coverage;
import majorant.verify.model.answer.ValueList.ListedValue;

/** CPLEX's {@code .sol} file, in XML. Of several solutions, the first is read. */
final class CplexSolution implements SolverFormat {
  /** Old releases print 15 digits, and new ones 17. */
  private static final Precision PRINTED = Precision.digits(15);

  private static final Pattern ROOT = Pattern.compile("(<\\?xml[^>]*+>\\s*+)?<CPLEXSolution");
  private static final Pattern DECLARATION = Pattern.compile("<\\?xml");
  private static final Pattern SEVERAL = Pattern.compile("<CPLEXSolutions");
  private static final Pattern END = Pattern.compile(".*</CPLEXSolutions?>");

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(ROOT);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(DECLARATION, SEVERAL, ROOT).through(END);
  }

  @Override
  public Answer read(AnswerText whole, AnswerBuilder answer) {
    AnswerText text = own(whole);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    String xml = text.lines().stream().map(AnswerLine::text).collect(Collectors.joining("\n"));
    try {
      readElements(factory.createXMLStreamReader(new StringReader(xml)), text, answer);
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException("the XML is damaged or cut short", e);
    }
    if (xml.split("<header", 3).length > 2) {
      answer.note("of its solutions, only the first is read");
    }
    return answer.build("CPLEX's solution", "the file has no variables");
  }

  private static void readElements(XMLStreamReader xml, AnswerText text, AnswerBuilder answer)
      throws XMLStreamException {
    List<ListedValue> x = new ArrayList<>();
    List<ListedValue> duals = new ArrayList<>();
    String level = "";
    while (xml.hasNext() && !(xml.isEndElement() && xml.getLocalName().equals("CPLEXSolution"))) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        AnswerLine line = text.lines().get(xml.getLocation().getLineNumber() - 1);
        switch (xml.getLocalName()) {
          case "header" -> {
            readHeader(xml, answer);
            level = attribute(xml, "writeLevel");
          }
          case "variable" -> x.add(line.value(attribute(xml, "name"), attribute(xml, "value")));
          case "constraint" ->
              duals.add(line.value(attribute(xml, "name"), attribute(xml, "dual")));
          default -> {}
        }
      }
    }
    // The parameter WriteLevel leaves out the zeros at 3, and every continuous variable at 2 and 4.
    boolean complete = !level.isEmpty() || x.size() >= answer.variables().size();
    if (level.equals("3")) {
      answer.point(ValueList.ofNonzeros(x, PRINTED));
    } else if (!x.isEmpty()) {
      answer.point(new ValueList(x, complete ? Coverage.ALL : Coverage.ANY, PRINTED));
    }
    if (duals.stream().anyMatch(dual -> !dual.spelling().isEmpty())) {
      answer.shadowPrices(ValueList.ofAll(duals, PRINTED));
    }
  }

  private static void readHeader(XMLStreamReader xml, AnswerBuilder answer) {
    String code = attribute(xml, "solutionStatusValue");
    String words = attribute(xml, "solutionStatusString");
    if (!code.isEmpty() || !words.isEmpty()) {
      answer.status((code.isEmpty() ? AnswerStatus.of(words) : meaning(code)).ofARayAlone(), words);
    }
    answer.objective(attribute(xml, "objectiveValue"), PRINTED);
  }

  /** The codes from 101 up are those of the solver for integers. */
  private static AnswerStatus meaning(String code) {
    return switch (code) {
      case "1", "101", "102" -> AnswerStatus.OPTIMAL;
      case "2", "118" -> AnswerStatus.UNBOUNDED;
      case "3", "103" -> AnswerStatus.INFEASIBLE;
      case "4", "119" -> AnswerStatus.INFEASIBLE_OR_UNBOUNDED;
      default -> AnswerStatus.GAVE_UP;
    };
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
