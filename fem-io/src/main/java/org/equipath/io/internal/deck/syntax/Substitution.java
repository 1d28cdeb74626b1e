package org.equipath.io.internal.deck.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;

/**
 * Reads *PARAMETER, and puts the values in place of {@code <name>}. As in Abaqus, the last value
 * counts everywhere.
 */
public final class Substitution {
  public static final Keywords KEYWORDS = Keywords.anywhere("PARAMETER");

  private static final Pattern DEFINITION = Pattern.compile("([A-Za-z_]\\w*)\\s*=(.*)");
  private static final Pattern USE = Pattern.compile("<([^<>]+)>");
  private static final Pattern WHOLE_QUOTIENT =
      Pattern.compile("(?<![\\w.])(\\d{1,9})\\s*/\\s*(\\d{1,9})(?![\\w.])");

  private final Map<String, String> values = new HashMap<>();

  /** Takes expressions that replace those of the deck. */
  public Substitution(List<Block> blocks, Map<String, String> overrides) {
    for (Block block : blocks) {
      for (int i = 0; block.is("PARAMETER") && i < block.lineCount(); i++) {
        if (!block.text(i).startsWith("#")) {
          define(block.text(i), block.place(i), overrides);
        }
      }
    }
    for (Block block : values.isEmpty() ? List.<Block>of() : blocks) {
      block.parameters.replaceAll((name, value) -> substituted(value, block.place));
      block.substitution =
          line ->
              new DataLine(
                  line.place(),
                  line.fields().stream().map(field -> substituted(field, line.place())).toList());
    }
  }

  public Set<String> names() {
    return values.keySet();
  }

  private void define(String text, Place place, Map<String, String> overrides) {
    Matcher definition = DEFINITION.matcher(text);
    if (!definition.matches()) {
      throw place.error("expected name = value, but found " + Spelling.quoted(text));
    }
    String name = definition.group(1);
    String expression = overrides.getOrDefault(name, definition.group(2));
    values.put(name, Expression.evaluate(expression, values, place));
    Matcher quotient = WHOLE_QUOTIENT.matcher(expression);
    if (quotient.find()
        && Double.parseDouble(quotient.group(1)) % Double.parseDouble(quotient.group(2)) != 0) {
      place.warn(
          "{} keeps its fraction here. Abaqus before 2024 would round it down.", quotient.group());
    }
  }

  private String substituted(String text, Place place) {
    return text.indexOf('<') < 0
        ? text
        : USE.matcher(text)
            .replaceAll(
                use -> Matcher.quoteReplacement(Expression.evaluate(use.group(1), values, place)));
  }
}
