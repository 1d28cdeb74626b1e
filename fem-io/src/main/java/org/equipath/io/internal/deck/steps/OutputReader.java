package org.equipath.io.internal.deck.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.output.Cadence;
import org.equipath.analysis.internal.output.History;
import org.equipath.analysis.internal.output.Output;
import org.equipath.analysis.internal.output.Request;
import org.equipath.element.internal.NumberedFields;
import org.equipath.io.InputException;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.mesh.Catalog;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.Face;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.Spelling;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Reads the output requests. They cannot change the answer, so a faulty one gets only a warning.
 */
public final class OutputReader {

  private static final Map<Request.Kind, String> KNOWN =
      Map.of(
          Request.Kind.NODE_TABLE,
          "U|RF|UR|RM",
          Request.Kind.ELEMENT_TABLE,
          "S|E|PEEQ",
          Request.Kind.SECTION_TABLE,
          "SOF|SOM|SOAREA",
          Request.Kind.NODE_FIELD,
          "U|RF",
          Request.Kind.ELEMENT_FIELD,
          "S|E|PEEQ");

  /** The name of each {@link Request.Variable}, in their order. */
  private static final List<String> VARIABLES = List.of("U", "UR", "RF", "RM", "S", "E", "PEEQ");

  private final DeckMesh mesh;
  private final NodeDofs dofs;
  private final Surfaces surfaces;
  private final boolean isCalculix;
  private final Set<String> unwritten = new TreeSet<>();

  /** A request stays in force until a later step has a card of the same keyword. */
  private final Map<String, List<Request>> inForce = new LinkedHashMap<>();

  private Cadence shapes = Cadence.USUAL;
  private double time;

  public OutputReader(DeckMesh mesh, NodeDofs dofs, Surfaces surfaces, Reading reading) {
    this.mesh = mesh;
    this.dofs = dofs;
    this.surfaces = surfaces;
    isCalculix = reading.isCalculix();
  }

  /** Takes all blocks of the deck, since the outline lacks those that change no answer. */
  public void read(List<Block> blocks, List<StepDraft> steps) {
    for (StepDraft step : steps) {
      List<Block> cards =
          blocks.stream()
              .dropWhile(block -> !block.equals(step.block))
              .takeWhile(block -> !block.is("ENDSTEP"))
              .toList();
      read(cards, step);
      time += step.period();
    }
    if (!unwritten.isEmpty()) {
      Warnings.notice("These output variables are not written: {}.", String.join(", ", unwritten));
    }
  }

  private void read(List<Block> cards, StepDraft step) {
    Map<String, List<Request>> own = new LinkedHashMap<>();
    Block heading = null;
    for (Block card : cards) {
      heading = card.is("OUTPUT") ? card : heading;
      if (card.is("BOUNDARY")) {
        card.lineList().stream()
            .map(line -> line.text(0))
            .filter(mesh.nodes::hasSet)
            .distinct()
            .forEach(step.supportedSets::add);
      }
      if (Keywords.isRequest(card.keyword)) {
        Block head = heading != null && card.keyword.endsWith("OUTPUT") ? heading : card;
        try {
          own.computeIfAbsent(head.keyword + head.has("HISTORY"), unused -> new ArrayList<>())
              .addAll(requests(card, head, step));
        } catch (InputException e) {
          Warnings.warn("{}. This output request is left out.", String.valueOf(e.getMessage()));
        }
      }
    }
    inForce.putAll(own);
    step.output =
        new Output(
            time,
            step.period(),
            inForce.values().stream().flatMap(List::stream).toList(),
            shapes,
            isCalculix,
            id -> mesh.member(id).type.name().matches("C3D8R.?|C..4R.?"));
  }

  private List<Request> requests(Block card, Block head, StepDraft step) {
    Cadence cadence = cadence(head, step);
    boolean isHistory = head.has("HISTORY");
    boolean isFile = !isHistory && !card.keyword.endsWith("PRINT");
    if (isFile && card.equals(head) && !(card.keyword.endsWith("FILE") && !isCalculix)) {
      shapes = cadence;
    }
    List<String> words =
        card.lineList().stream()
            .flatMap(line -> line.fields().stream())
            .map(Spelling::squeezed)
            .filter(word -> !word.isEmpty())
            .toList();
    boolean takesAll = card.has("VARIABLE") || (words.isEmpty() && !card.is("OUTPUT"));
    if (cadence.equals(Cadence.NEVER) || (card.is("OUTPUT") && (isHistory || !takesAll))) {
      return List.of();
    }
    if (isHistory && card.is("NODEOUTPUT") && card.has("NSET")) {
      addHistories(card, words, step);
    }
    List<Request.Kind> kinds =
        card.is("OUTPUT")
            ? List.of(Request.Kind.NODE_FIELD, Request.Kind.ELEMENT_FIELD)
            : List.of(
                card.is("SECTIONPRINT")
                    ? Request.Kind.SECTION_TABLE
                    : card.keyword.startsWith("NODE")
                        ? (isFile ? Request.Kind.NODE_FIELD : Request.Kind.NODE_TABLE)
                        : isFile ? Request.Kind.ELEMENT_FIELD : Request.Kind.ELEMENT_TABLE);
    return kinds.stream()
        .map(
            kind ->
                request(
                    kind,
                    card,
                    variables(
                        kind, takesAll ? List.of("U", "RF", "S", "PEEQ", "SOF") : words, takesAll),
                    cadence))
        .toList();
  }

  /** A component stands for its whole vector or tensor. */
  private List<Request.Variable> variables(
      Request.Kind kind, List<String> words, boolean areDefaults) {
    List<String> known = new ArrayList<>();
    for (String word : words) {
      String whole = word.replaceFirst("\\d+$", "").replaceFirst("^MISES$", "S");
      if (whole.matches(requireNonNull(KNOWN.get(kind)))) {
        known.add(whole);
      } else if (!areDefaults) {
        unwritten.add(word);
      }
    }
    return known.stream()
        .distinct()
        .filter(VARIABLES::contains)
        .map(name -> Request.Variable.values()[VARIABLES.indexOf(name)])
        .toList();
  }

  private void addHistories(Block card, List<String> words, StepDraft step) {
    mesh.nodes.resolve("", card.required("NSET"), card.place);
    for (String word : words) {
      String name =
          word.replace("RF", "U")
              .replace("RM", "UR")
              .replace("RCHG", "EPOT")
              .replace("CVOL", "PCAV");
      NumberedFields.ALL.stream()
          .filter(
              field ->
                  field
                      .name()
                      .matches(name.matches("UR?\\d?") ? name + "\\d?" : Pattern.quote(name)))
          .forEach(field -> step.histories.add(new History(card.required("NSET"), field)));
    }
  }

  private Request request(
      Request.Kind kind, Block card, List<Request.Variable> variables, Cadence cadence) {
    boolean isNodal = kind == Request.Kind.NODE_TABLE;
    String parameter = kind == Request.Kind.SECTION_TABLE ? "SURFACE" : isNodal ? "NSET" : "ELSET";
    String name = card.has(parameter) ? card.required(parameter) : "";
    int[] members = {};
    List<Request.Face> faces = List.of();
    if (kind == Request.Kind.SECTION_TABLE) {
      faces =
          surfaces.named(card.required(parameter), card.place).stream()
              .map(face -> solidFace(face, card))
              .toList();
    } else if (!kind.isField()) {
      Catalog catalog = isNodal ? mesh.nodes : mesh.elements;
      members =
          name.isEmpty()
              ? IntStream.range(0, catalog.count())
                  .map(catalog::id)
                  .filter(id -> !isNodal || !mesh.auxiliaryNodes.contains(id))
                  .toArray()
              : catalog.resolve("", name, card.place);
    }
    String totals = card.has("TOTALS") ? card.choice("TOTALS", "YES") : "NO";
    boolean isLocal = !card.choice("GLOBAL", "NO").equals("YES");
    return new Request(
        kind,
        name.isEmpty() ? "ALL" : name.toUpperCase(Locale.ROOT),
        members,
        faces,
        variables,
        totals.equals("ONLY")
            ? Request.Totals.ONLY
            : totals.equals("YES") ? Request.Totals.YES : Request.Totals.NO,
        cadence,
        isLocal ? dofs::axes : node -> new double[0][]);
  }

  private static Request.Face solidFace(Face face, Block card) {
    if (face.member().shape().dimension() < 3) {
      throw card.error("*SECTION PRINT takes faces of solids");
    }
    return new Request.Face(face.shape(), face.nodes());
  }

  private static Cadence cadence(Block card, StepDraft step) {
    if (card.has("TIMEPOINTS") && !step.timePoints.isEmpty()) {
      return Cadence.at(step.timePoints);
    }
    if (card.has("NUMBERINTERVAL")) {
      return Cadence.after(
          1.0 / card.value("NUMBERINTERVAL").integer(0, "NUMBER INTERVAL", 1, Integer.MAX_VALUE));
    }
    if (card.has("TIMEINTERVAL")) {
      return Cadence.after(card.value("TIMEINTERVAL").number(0, "TIME INTERVAL") / step.period());
    }
    return card.has("FREQUENCY")
        ? Cadence.every(card.value("FREQUENCY").integer(0, "FREQUENCY", 0, Integer.MAX_VALUE))
        : Cadence.USUAL;
  }
}
