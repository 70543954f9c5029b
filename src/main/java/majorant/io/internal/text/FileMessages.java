package majorant.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The warnings and the error of one reading of a file, each with the file's name and the line. */
public final class FileMessages {
  private final String file;
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> given = new HashSet<>();
  private final List<String> strays = new ArrayList<>();
  private int firstStrayLine;

  public FileMessages(String file) {
    this.file = file;
  }

  /** Adds a warning, unless an earlier line had the same. Line 0 stands for the whole file. */
  public void warn(int line, String warning) {
    if (given.add(warning)) {
      warnings.add(at(line) + warning);
    }
  }

  /** Warns that the row on this line is a user cut. */
  public void userCut(int line) {
    warn(line, "user cuts are left out: they are not part of the problem");
  }

  /** Takes note of a column that neither a row nor the costs name, first met on this line. */
  public void strayColumn(int line, String name) {
    firstStrayLine = strays.isEmpty() ? line : firstStrayLine;
    strays.add(name);
  }

  /** Returns the warnings, with one for all the stray columns. */
  public List<String> warnings() {
    if (!strays.isEmpty()) {
      String which =
          Text.quoted(strays.get(0))
              + (strays.size() > 1 ? " and " + (strays.size() - 1) + " more appear" : " appears");
      String doubt = "this is taken as a further variable, but may be a typing slip";
      warn(firstStrayLine, "column " + which + " in no row and no cost: " + doubt);
    }
    return warnings;
  }

  public IOException error(int line, String cause) {
    return new IOException(at(line) + cause);
  }

  private String at(int line) {
    return file + (line == 0 ? "" : ", line " + line) + ": ";
  }
}
