package org.equipath.io.internal.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.io.internal.deck.constraints.EquationReader;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.ElementTypes;
import org.equipath.io.internal.deck.mesh.MeshReader;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.properties.Sections;
import org.equipath.io.internal.deck.steps.StepReader;
import org.equipath.io.internal.deck.syntax.Lexer;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.InputTexts;
import org.equipath.io.internal.text.Place;
import org.equipath.model.Dof;
import org.equipath.path.internal.Warnings;

/** Reads a keyword deck. Nothing is solved before all of it has been read. */
public final class DeckReader {
  private DeckReader() {}

  public static AnalysisDefinition read(Path file) {
    try (Warnings warnings = Warnings.collect()) {
      return read(file, warnings);
    }
  }

  private static AnalysisDefinition read(Path file, Warnings warnings) {
    InputTexts files = new InputTexts();
    ElementTypes types = new ElementTypes();
    Outline outline = new Outline(DeckValidator.validated(Lexer.read(file, files), types));
    DeckMesh mesh = MeshReader.read(outline, types);
    Sections.assign(outline, mesh);
    if (mesh.members.isEmpty() || outline.steps.isEmpty()) {
      throw new Place(file, 0)
          .error("the deck has no " + (mesh.members.isEmpty() ? "*ELEMENT" : "*STEP"));
    }
    NodeDofs dofs = new NodeDofs(mesh, outline.root.all("TRANSFORM"));
    List<Map<Dof, Double>> ties = new ArrayList<>();
    for (Outline.Scope scope : outline.scopes()) {
      scope
          .all("EQUATION")
          .forEach(block -> ties.addAll(new EquationReader(mesh, dofs, scope.name()).read(block)));
    }
    StepReader steps = new StepReader(outline, mesh, dofs);
    List<String> instances = outline.instances.stream().map(Outline.Scope::name).toList();
    return new AnalysisDefinition(
        String.valueOf(file.getFileName()),
        new DeckStructure(file, mesh, ties, instances),
        steps.steps,
        List.copyOf(steps.monitors),
        Method.AUTO,
        Optional.of(files::digest),
        warnings.messages());
  }
}
