package org.equipath.io.internal.deck;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.io.Dialect;
import org.equipath.io.internal.deck.constraints.Constraints;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.ElementTypes;
import org.equipath.io.internal.deck.mesh.MeshReader;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.properties.InitialStresses;
import org.equipath.io.internal.deck.properties.NodalTemperatures;
import org.equipath.io.internal.deck.properties.Sections;
import org.equipath.io.internal.deck.steps.ImperfectionReader;
import org.equipath.io.internal.deck.steps.OutputReader;
import org.equipath.io.internal.deck.steps.StepReader;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Lexer;
import org.equipath.io.internal.deck.syntax.NamedFiles;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.deck.syntax.Substitution;
import org.equipath.io.internal.text.InputTexts;
import org.equipath.io.internal.text.Limits;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Reads a keyword deck. Nothing is solved before all of it has been read. */
public final class DeckReader {
  private final Optional<Dialect> dialect;
  private final Map<String, String> overrides;
  private final Set<String> parameters = new TreeSet<>();
  private final Warnings warnings;
  private final InputTexts files = new InputTexts();

  /** The decks that are being read. Each takes an imperfection from the next. */
  private final Deque<Path> open = new ArrayDeque<>();

  private DeckReader(Optional<Dialect> dialect, Map<String, String> overrides, Warnings warnings) {
    this.dialect = dialect;
    this.overrides = overrides;
    this.warnings = warnings;
  }

  /** Takes the dialect, unless it is to be guessed, and expressions for some of the parameters. */
  public static AnalysisDefinition read(
      Path file, Optional<Dialect> dialect, Map<String, String> overrides) {
    try (Warnings warnings = Warnings.collect()) {
      DeckReader reader = new DeckReader(dialect, overrides, warnings);
      AnalysisDefinition analysis = reader.read(file).analysis();
      for (String name : overrides.keySet()) {
        if (!reader.parameters.contains(name)) {
          throw new Place(file, 0)
              .error(
                  "--set or --vary names "
                      + Spelling.quoted(name)
                      + ", but the deck has no such *PARAMETER"
                      + Spelling.hint(name, reader.parameters));
        }
        reader.files.add(() -> name + "=" + overrides.get(name));
      }
      dialect.ifPresent(chosen -> reader.files.add(chosen::name));
      return analysis;
    }
  }

  private ImperfectionReader.Job read(Path file) {
    open.push(file.toAbsolutePath().normalize());
    ElementTypes types = new ElementTypes();
    List<Block> blocks = Lexer.read(file, files);
    parameters.addAll(new Substitution(blocks, overrides).names());
    Outline outline = new Outline(DeckValidator.validated(blocks, types));
    Reading reading = new Reading(blocks, dialect);
    DeckMesh mesh = MeshReader.read(outline, types, reading);
    NodalTemperatures temperatures = new NodalTemperatures(outline, mesh);
    Sections.assign(outline, mesh, types, reading, temperatures);
    NodeDofs dofs = new NodeDofs(mesh, outline.root.all("TRANSFORM"));
    Surfaces surfaces = new Surfaces(outline, mesh);
    Constraints constraints = new Constraints(outline, mesh, dofs, surfaces, reading);
    Sections.checkRest(mesh);
    if (mesh.members.isEmpty() || outline.steps.isEmpty()) {
      throw new Place(file, 0)
          .error("the deck has no " + (mesh.members.isEmpty() ? "*ELEMENT" : "*STEP"));
    }
    StepReader steps =
        new StepReader(outline, mesh, dofs, surfaces, constraints, reading, temperatures);
    new OutputReader(mesh, dofs, surfaces, reading).read(blocks, steps.drafts());
    boolean isStressed = new InitialStresses(mesh, reading).read(outline);

    new MeshCheck(mesh, constraints).check(steps);
    new ImperfectionReader(mesh, steps.drafts(), block -> job(block, file)).read(outline);
    open.pop();
    return new ImperfectionReader.Job(
        new AnalysisDefinition(
            String.valueOf(file.getFileName()),
            new DeckStructure(
                file,
                mesh,
                constraints,
                temperatures,
                outline.instances.stream().map(Outline.Scope::name).toList(),
                (name, value) -> variant(file, name, value)),
            steps.definitions(isStressed),
            steps.monitors(),
            Method.AUTO,
            Optional.of(files::digest),
            warnings.messages(),
            Optional.of(reading.name())),
        mesh);
  }

  @SuppressWarnings("try")
  private AnalysisDefinition variant(Path file, String parameter, double value) {
    Map<String, String> changed = new TreeMap<>(overrides);
    changed.put(parameter, Double.toString(value));
    try (Warnings muted = Warnings.mute()) {
      return read(file, dialect, changed);
    }
  }

  private Optional<ImperfectionReader.Job> job(Block block, Path deck) {
    String name = block.required("FILE").replaceFirst("(?i)\\.(fil|odb|sim|inp)$", "") + ".inp";
    if (name.equalsIgnoreCase(String.valueOf(deck.getFileName()))) {
      return Optional.empty();
    }
    Path other =
        NamedFiles.find(name, block.place, deck)
            .orElseThrow(
                () ->
                    block.error(
                        "the imperfection comes from the job "
                            + Spelling.quoted(name)
                            + ", which is not beside this deck"));
    if (open.contains(other.toAbsolutePath().normalize()) || open.size() >= Limits.NESTING) {
      throw block.error("the jobs take their imperfections from each other in a cycle");
    }
    return Optional.of(read(other));
  }
}
