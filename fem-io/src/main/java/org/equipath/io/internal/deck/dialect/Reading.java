package org.equipath.io.internal.deck.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.equipath.analysis.internal.steps.NegativeFactors;
import org.equipath.io.Dialect;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.internal.diagnostics.Warnings;

/** The dialect of one deck, and how sure it is. */
public final class Reading {

  private final Dialect dialect;
  private final boolean isSure;
  private final Set<Rule> warned = EnumSet.noneOf(Rule.class);

  public Reading(List<Block> blocks, Optional<Dialect> chosen) {
    Evidence evidence = new Evidence(blocks);
    dialect = chosen.orElseGet(evidence::likelier);
    isSure = chosen.isPresent() || evidence.isClear();
    Warnings.notice(
        "The deck is read as {} would, because {}.",
        title(dialect),
        chosen.isPresent() ? "you said so" : evidence.reason());
  }

  private static String title(Dialect dialect) {
    return dialect == Dialect.ABAQUS ? "Abaqus" : "CalculiX";
  }

  public String name() {
    return dialect.name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether CalculiX's side of a rule applies. It gives no warning. */
  public boolean isCalculix(Rule rule) {
    return dialect == Dialect.CALCULIX;
  }

  /** Returns the same for a place where the answer depends on the rule, and warns on a guess. */
  public boolean isCalculix(Rule rule, Place place) {
    warnIfGuessed(rule, place);
    return isCalculix(rule);
  }

  /** Says, once for each rule, what each program does, if the dialect is only a guess. */
  public void warnIfGuessed(Rule rule, Place place) {
    if (!isSure && warned.add(rule)) {
      Dialect other = isCalculix(rule) ? Dialect.ABAQUS : Dialect.CALCULIX;
      place.warn(
          "the deck does not show clearly which program it is for. As in {}, {}. In {}, {}."
              + " --dialect chooses.",
          title(dialect),
          rule.in(dialect),
          title(other),
          rule.in(other));
    }
  }

  public boolean isSure() {
    return isSure;
  }

  /**
   * Abaqus lists negative buckling factors (Eigenvalue buckling prediction, Understanding negative
   * eigenvalues), and CalculiX does not. On a guess they are only mentioned.
   */
  public NegativeFactors negativeFactors() {
    return !isSure
        ? NegativeFactors.MENTIONED
        : dialect == Dialect.CALCULIX ? NegativeFactors.IGNORED : NegativeFactors.LISTED;
  }
}
