package org.equipath.io;

import java.nio.file.Path;
import org.equipath.analysis.Analysis;
import org.equipath.analysis.internal.DefinedAnalysis;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.io.internal.deck.DeckReader;
import org.equipath.io.internal.script.ScriptReader;
import org.equipath.model.Model;
import org.equipath.problem.InvalidModelException;

/** An Abaqus or CalculiX keyword deck, read and checked. */
public final class Deck {
  private final DefinedAnalysis analysis;

  private Deck(AnalysisDefinition definition) {
    analysis = new DefinedAnalysis(definition);
  }

  /**
   * Reads a deck with its included files.
   *
   * @throws InputException if it is malformed, or asks for something that is not supported
   */
  public static Deck read(Path file) {
    return read(file, DeckOptions.defaults());
  }

  /** Reads a deck in a given dialect, or with other values of its parameters. */
  public static Deck read(Path file, DeckOptions options) {
    return new Deck(DeckReader.read(file, options.dialect, options.parameters));
  }

  /**
   * Reads an input file of the Octave scripts that come with Kadapa's paper.
   *
   * @throws InputException if it is malformed
   */
  public static Deck readScript(Path file) {
    return new Deck(ScriptReader.read(file));
  }

  /**
   * Builds each step without solving it, and returns lines for people: the dialect, the size, the
   * mass, the loads, the supports and the memory that a run needs.
   */
  public String describe() {
    return analysis.describe();
  }

  /** Returns the analysis of all the steps. */
  public Analysis analysis() {
    return analysis;
  }

  /**
   * Builds the model under the supports and loads of the first step.
   *
   * @throws InputException if an element is degenerate or supports contradict each other
   */
  public Model model() {
    try {
      return analysis.firstModel();
    } catch (InvalidModelException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns the model's number for a node.
   *
   * @param name a number, INSTANCE.NUMBER, or the name of a set of one node
   */
  public int node(String name) {
    return analysis.definition().structure().node(name);
  }
}
