package majorant.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.function.Function;
import java.util.regex.Pattern;
import majorant.io.internal.text.DecimalText;

/** A JSON document as people write it, whose errors name the file and the line. */
public final class JsonFile {
  private static final int DEEPEST = 200;

  /** A string, whose text must stay, or the D of a Fortran exponent. */
  private static final Pattern STRING_OR_EXPONENT =
      Pattern.compile(
          "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\")|(?<=[0-9.])[dD](?=[-+]?[0-9]++\\s*+[,\\]}/#])");

  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder()
          .maxNestingDepth(DEEPEST)
          .maxNumberLength(DecimalText.LONGEST)
          .build();

  private static final JsonMapper MAPPER =
      JsonMapper.builder(JsonFactory.builder().streamReadConstraints(LIMITS).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              // In some code pages the second byte of a letter is a backslash.
              JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .build();

  private final String name;
  private final String text;

  public JsonFile(String name, String text) {
    this.name = name;
    String plain = text;
    if (mayHaveFortranExponent(text)) {
      plain = STRING_OR_EXPONENT.matcher(text).replaceAll(m -> m.group(1) == null ? "e" : "$1");
    }
    this.text = plain.replace('\u00A0', ' ');
  }

  /** The pattern takes much of the time for a large file, and few files need it. */
  private static boolean mayHaveFortranExponent(String text) {
    for (char letter : new char[] {'d', 'D'}) {
      for (int at = text.indexOf(letter, 1); at > 0; at = text.indexOf(letter, at + 1)) {
        if (Character.isDigit(text.charAt(at - 1)) || text.charAt(at - 1) == '.') {
          return true;
        }
      }
    }
    return false;
  }

  /** Reads the document, with its numbers as the decimals that they spell. */
  public <T> T read(Function<JsonNode, T> reader) throws IOException {
    JsonNode root = parse();
    try {
      return reader.apply(root);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw new IOException(name + ", line " + lineOfField(message) + ": " + message, e);
    }
  }

  private JsonNode parse() throws IOException {
    try (JsonParser parser = MAPPER.createParser(text)) {
      try {
        JsonNode root = MAPPER.readTree(parser);
        if (root == null) {
          throw malformed(parser, "it holds no value");
        }
        if (parser.nextToken() != null) {
          throw malformed(parser, "there is more after the end of the document");
        }
        return root;
      } catch (JsonEOFException e) {
        throw malformed(parser, "the file is cut short");
      } catch (JsonProcessingException e) {
        // Jackson's messages end in advice for programmers.
        throw malformed(
            parser,
            e.getOriginalMessage()
                .replaceAll("(?s)(, from `| \\((for|start marker|consider) |: enable `).*", "")
                .replaceAll("(\\(\\d+), from.*|(allowed \\(\\d+)$", "$1$2)")
                .replaceAll("[^ -~]", "?"));
      } catch (NumberFormatException e) {
        throw malformed(parser, "a number is out of range");
      }
    }
  }

  private IOException malformed(JsonParser parser, String cause) {
    return new IOException(
        name + ", line " + parser.currentLocation().getLineNr() + ": malformed JSON: " + cause);
  }

  /** A message starts with a path such as {@code objective.Q[1]}. Finds as much of it as exists. */
  private int lineOfField(String message) throws IOException {
    String path =
        "/" + message.split("[ :]", 2)[0].replaceAll("^\\[|]", "").replaceAll("[.\\[]", "/") + "/";
    int line = 1;
    int matched = 0;
    try (JsonParser parser = MAPPER.createParser(text)) {
      while (matched < path.length() && parser.nextToken() != null) {
        JsonPointer pointer = parser.getParsingContext().pathAsPointer();
        String here = pointer + "/";
        if (!path.startsWith(here)) {
          parser.skipChildren();
        } else if (here.length() > matched) {
          matched = here.length();
          line = parser.currentTokenLocation().getLineNr();
        }
      }
    }
    return line;
  }
}
