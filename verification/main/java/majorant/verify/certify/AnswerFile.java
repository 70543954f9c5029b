package majorant.verify.certify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import majorant.io.internal.Text;
import majorant.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Reads an {@link Answer}: JSON with an {@code x}, one number a line, or {@code name value} lines.
 */
public final class AnswerFile {
  /** Well above the thousand digits of {@code solve}; exact products of longer ones take long. */
  private static final int MOST_PLACES = 10_000;

  /** The value is the last word, so that a name may hold spaces. */
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,=](?=[^\\s,=]++$)");

  private static final JsonMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNumberLength(MOST_PLACES).build())
                  .build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final Path file;
  private final List<String> names;
  private final Map<String, Integer> index = new HashMap<>();
  private final Map<String, Integer> foldedIndex = new HashMap<>();
  private final List<BigDecimal> listed = new ArrayList<>();
  private final Map<Integer, BigDecimal> named = new HashMap<>();
  private @Nullable BigDecimal objective;
  private int line = 1;

  private AnswerFile(Path file, Model model) {
    this.file = file;
    this.names = model.columns().stream().map(majorant.model.Range::name).toList();
    for (int j = 0; j < names.size(); j++) {
      index.put(names.get(j), j);
      foldedIndex.merge(folded(names.get(j)), j, (first, second) -> -1);
    }
  }

  /**
   * Reads an answer to {@code model}.
   *
   * @throws IOException naming the file, the line and the cause
   */
  public static Answer read(Path file, Model model) throws IOException {
    AnswerFile reader = new AnswerFile(file, model);
    String text = Text.read(file);
    if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[")) {
      reader.readJson(text);
    } else {
      reader.readLines(text);
    }
    return reader.answer();
  }

  private void readLines(String text) throws IOException {
    for (String raw : text.lines().toList()) {
      String content = raw.strip();
      Matcher separator = SEPARATOR.matcher(content);
      boolean paired = separator.find();
      String name = paired ? content.substring(0, separator.start()).strip() : "";
      String value = paired ? content.substring(separator.end()) : content;
      // A variable's name may itself start like a comment, or end like a separator.
      if (index.containsKey(name)
          || !(content.isEmpty() || "#*%".indexOf(content.charAt(0)) >= 0)) {
        if (!paired) {
          listed.add(number(value));
        } else if (name.equalsIgnoreCase("=obj=")) {
          objective = number(value);
        } else {
          put(index.containsKey(name) ? name : name.replaceFirst("[,=:]$", "").strip(), value);
        }
        if (!listed.isEmpty() && !named.isEmpty()) {
          throw refused("some lines have a name and some have none");
        }
      }
      line++;
    }
  }

  private void readJson(String text) throws IOException {
    try (JsonParser parser = JSON.createParser(text)) {
      if (next(parser) == JsonToken.START_ARRAY) {
        readPoint(parser);
      } else {
        readFields(parser);
      }
      if (parser.nextToken() != null) {
        throw refused("there is more after the JSON document");
      }
    } catch (JsonProcessingException e) {
      line = e.getLocation() == null ? line : e.getLocation().getLineNr();
      throw refused("the JSON is malformed or cut short");
    }
  }

  private void readFields(JsonParser parser) throws IOException {
    boolean found = false;
    while (next(parser) != JsonToken.END_OBJECT) {
      String field = parser.currentName();
      JsonToken value = next(parser);
      if (field.equalsIgnoreCase("x")) {
        if (found) {
          throw refused("x is given twice");
        }
        found = true;
        readPoint(parser);
      } else if (field.equalsIgnoreCase("objective") && value.isScalarValue()) {
        objective = parse(parser.getText()).orElse(null);
      } else {
        parser.skipChildren();
      }
    }
    if (!found) {
      throw refused("x is missing");
    }
  }

  /** Reads an array, an object of names, or the bare number that Octave writes for one entry. */
  private void readPoint(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (next(parser) != JsonToken.END_ARRAY) {
        listed.add(number(parser.getText()));
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (next(parser) != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        next(parser);
        put(name, parser.getText());
      }
    } else {
      listed.add(number(parser.getText()));
    }
  }

  private JsonToken next(JsonParser parser) throws IOException {
    JsonToken token = parser.nextToken();
    line = parser.currentTokenLocation().getLineNr();
    return token;
  }

  private void put(String name, String value) throws IOException {
    int j = index.getOrDefault(name, foldedIndex.getOrDefault(folded(name), -1));
    if (j < 0) {
      throw refused("the problem has no variable '" + Text.shown(name) + "'");
    }
    if (named.put(j, number(value)) != null) {
      throw refused("'" + Text.shown(name) + "' is given twice");
    }
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private BigDecimal number(String text) throws IOException {
    return parse(text)
        .orElseThrow(() -> refused("'" + Text.shown(text) + "' is not a finite number in range"));
  }

  private static Optional<BigDecimal> parse(String text) {
    if (text.length() > MOST_PLACES) {
      return Optional.empty();
    }
    try {
      BigDecimal value = new BigDecimal(text.strip().replace('D', 'E').replace('d', 'e'));
      return Optional.of(value).filter(v -> Math.abs((long) v.scale()) <= MOST_PLACES);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private Answer answer() throws IOException {
    int n = names.size();
    if (named.isEmpty() && listed.size() != n) {
      throw new IOException(
          file
              + ": there are "
              + listed.size()
              + " values, but the problem has "
              + n
              + " variables");
    }
    List<BigDecimal> x =
        named.isEmpty()
            ? listed
            : IntStream.range(0, n).mapToObj(j -> named.getOrDefault(j, BigDecimal.ZERO)).toList();
    int missing = named.isEmpty() ? 0 : n - named.size();
    return new Answer(
        x,
        Optional.ofNullable(objective),
        missing == 0
            ? List.of()
            : List.of(missing + " of " + n + " variables are not named, and are taken as 0"));
  }

  private IOException refused(String cause) {
    return new IOException(file + ", line " + line + ": " + cause);
  }
}
