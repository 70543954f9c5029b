package majorant.verify.model.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.ValueList.ListedValue;

/**
 * The lines of an answer that are not blank, or a section of them. A pattern finds the lines that
 * start with it. Where several do, the last counts, since a solver's log comes before its answer.
 */
record AnswerText(List<AnswerLine> lines) {

  /** A line without the blanks at its ends, and its number in the file. */
  record AnswerLine(int number, String text) {
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    boolean startsWith(Pattern start) {
      return start.matcher(text).lookingAt();
    }

    /** Returns the words, of which there must be at least {@code fewest}. */
    List<String> words(int fewest) {
      List<String> words = List.of(BLANKS.split(text, -1));
      if (words.size() < fewest) {
        throw unexpected();
      }
      return words;
    }

    /** Reads a name, which may hold blanks, and then so many numbers; returns the first of them. */
    ListedValue nameAndValue(int numbers) {
      List<String> words = words(numbers + 1);
      int end = text.length();
      for (int k = words.size() - 1; k >= words.size() - numbers; k--) {
        end = text.lastIndexOf(words.get(k), end - words.get(k).length());
      }
      return value(text.substring(0, end).strip(), words.get(words.size() - numbers));
    }

    String place() {
      return "line " + number;
    }

    ListedValue value(String name, String spelling) {
      return new ListedValue(place(), name, spelling);
    }

    AnswerLine withText(String other) {
      return new AnswerLine(number, other.strip());
    }

    IllegalArgumentException unexpected() {
      return error(Text.quoted(text) + " is cut short, or does not belong here");
    }

    IllegalArgumentException error(String cause) {
      return new IllegalArgumentException(place() + ": " + cause);
    }
  }

  static AnswerText of(String text) {
    List<String> raw = text.lines().toList();
    List<AnswerLine> lines = new ArrayList<>();
    for (int i = 0; i < raw.size(); i++) {
      String line = raw.get(i).replace('\u00a0', ' ').strip();
      if (!line.isEmpty()) {
        lines.add(new AnswerLine(i + 1, line));
      }
    }
    return new AnswerText(lines);
  }

  boolean has(Pattern start) {
    return lastIndexOf(start) >= 0;
  }

  Optional<MatchResult> find(Pattern start) {
    int i = lastIndexOf(start);
    return i < 0
        ? Optional.empty()
        : Optional.of(start.matcher(lines.get(i).text))
            .filter(Matcher::lookingAt)
            .map(Matcher::toMatchResult);
  }

  /** Returns the first group of the pattern. */
  Optional<String> field(Pattern start) {
    return find(start).map(match -> match.group(1));
  }

  /** Returns the lines after this one; none if there is no such line. */
  AnswerText after(Pattern start) {
    int i = lastIndexOf(start);
    return new AnswerText(i < 0 ? List.of() : lines.subList(i + 1, lines.size()));
  }

  /** Returns the lines from the first of these that there is; all if there is none. */
  AnswerText from(Pattern... starts) {
    int i = Stream.of(starts).mapToInt(this::lastIndexOf).filter(k -> k >= 0).findFirst().orElse(0);
    return new AnswerText(lines.subList(i, lines.size()));
  }

  /** Returns the lines up to this one, and it too; all if there is none. */
  AnswerText through(Pattern end) {
    return has(end) ? new AnswerText(lines.subList(0, lastIndexOf(end) + 1)) : this;
  }

  /** Returns the lines before the first such line; all if there is none. */
  AnswerText until(Pattern start) {
    return new AnswerText(lines.stream().takeWhile(line -> !line.startsWith(start)).toList());
  }

  /** Returns the lines from {@code start} to {@code end}, which a whole file must have. */
  AnswerText between(Pattern start, Pattern end) {
    AnswerText rest = after(start);
    if (!rest.has(end)) {
      throw new IllegalArgumentException("the file is cut short");
    }
    return rest.until(end);
  }

  AnswerText without(Pattern start) {
    return new AnswerText(lines.stream().filter(line -> !line.startsWith(start)).toList());
  }

  AnswerText without(AnswerText part) {
    Set<AnswerLine> gone = new HashSet<>(part.lines);
    return new AnswerText(lines.stream().filter(line -> !gone.contains(line)).toList());
  }

  /** Reads each line as a name and a value. */
  List<ListedValue> namesAndValues() {
    return lines.stream().map(line -> line.nameAndValue(1)).toList();
  }

  private int lastIndexOf(Pattern start) {
    Matcher matcher = start.matcher("");
    int i = lines.size() - 1;
    while (i >= 0 && !matcher.reset(lines.get(i).text).lookingAt()) {
      i--;
    }
    return i;
  }
}
