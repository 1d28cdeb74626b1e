package org.equipath.io.internal.deck.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.equipath.io.internal.text.Spelling;

/** Finds a decimal comma, or one between thousands, that has split a number into two fields. */
public final class CommaCheck {
  /** For each keyword, the first field that is a real number. */
  private static final Map<String, Integer> FIRST_REAL =
      Map.ofEntries(
          Map.entry("ELASTIC", 0),
          Map.entry("DENSITY", 0),
          Map.entry("HYPERELASTIC", 0),
          Map.entry("PLASTIC", 0),
          Map.entry("SHELLSECTION", 0),
          Map.entry("MEMBRANESECTION", 0),
          Map.entry("SOLIDSECTION", 0),
          Map.entry("BEAMSECTION", 0),
          Map.entry("BEAMGENERALSECTION", 0),
          Map.entry("SPRING", 0),
          Map.entry("STATIC", 0),
          Map.entry("IMPERFECTION", 1),
          Map.entry("DLOAD", 2),
          Map.entry("DSLOAD", 2),
          Map.entry("BOUNDARY", 2));

  private static final Pattern WHOLE = Pattern.compile("\\s*[-+]?\\d+");
  private static final Pattern FRACTION = Pattern.compile("\\d+([eEdD][-+]?\\d+)?\\s*");

  private CommaCheck() {}

  public static void check(Block block) {
    Integer first = FIRST_REAL.get(block.keyword);
    for (int line = 0; first != null && line < block.lineCount(); line++) {
      String[] fields = block.text(line).split(",", -1);
      for (int i = first; i + 1 < fields.length; i++) {
        if (WHOLE.matcher(fields[i]).matches() && FRACTION.matcher(fields[i + 1]).matches()) {
          judge(block, line, fields, i);
        }
      }
    }
  }

  private static void judge(Block block, int line, String[] fields, int i) {
    String number = Spelling.quoted(fields[i].strip() + "," + fields[i + 1].strip());
    if (fields[i + 1].matches("0\\d+\\s*") && !fields[i + 1].matches("00\\s*")) {
      throw block
          .place(line)
          .error(
              number + " would be two fields. Write a number with a decimal point, and no comma");
    }
    boolean othersAreSpaced =
        Arrays.stream(fields).skip(1).anyMatch(field -> field.startsWith(" ") && !field.isBlank());
    // In these places the digits after the comma would land in a field that has no effect, such as
    // a temperature. No other check would notice, so they always get the warning.
    boolean isLost =
        line == 0
            && ((i == 0 && block.is("SHELLSECTION", "MEMBRANESECTION", "SOLIDSECTION", "DENSITY"))
                || (i == 1 && block.is("ELASTIC")));
    if (isLost
        || (othersAreSpaced && !block.is("BOUNDARY"))
        || (othersAreSpaced && fields[i].strip().matches("-?0"))) {
      block
          .place(line)
          .warn(
              "{} is read as two fields. If it is one number, write it with a decimal point, and no"
                  + " comma.",
              number);
    }
  }
}
