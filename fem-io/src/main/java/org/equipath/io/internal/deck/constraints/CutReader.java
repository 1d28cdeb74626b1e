package org.equipath.io.internal.deck.constraints;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipath.element.Field;
import org.equipath.elements.internal.structure.Cuts;
import org.equipath.elements.internal.structure.Side;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.DeckElement;
import org.equipath.io.internal.deck.nodes.Axes;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;
import org.equipath.model.Dof;
import org.equipath.problem.internal.Vectors;

/** Reads *PRE-TENSION SECTION and *RELEASE. Each gives some elements copies of their nodes. */
record CutReader(ConstraintScope in) {
  static final Keywords KEYWORDS =
      Keywords.model("PRE-TENSION SECTION: NODE=* ELEMENT=* SURFACE=*", "RELEASE");

  void read(Block block) {
    if (block.is("RELEASE")) {
      block
          .lines()
          .forEach(line -> release(line, new Cuts(in.constraints, block.origin(line.place()))));
      return;
    }
    if (block.has("ELEMENT") == block.has("SURFACE")) {
      throw block.error("*PRE-TENSION SECTION needs either ELEMENT= or SURFACE=");
    }
    Cuts cuts = new Cuts(in.constraints, block.origin(block.place));
    Dof shortening = new Dof(in.nodes.one(in.name, block, "NODE"), Field.U1);
    in.deck.tightened.add(shortening);
    if (block.has("ELEMENT")) {
      cutElement(block, shortening, cuts);
    } else {
      cutSurface(block, shortening, cuts);
    }
  }

  private void cutElement(Block block, Dof shortening, Cuts cuts) {
    DeckElement element = in.mesh.element(in.mesh.elements.one(in.name, block, "ELEMENT"));
    if (element.shape().dimension() != 1 || !element.hasSection()) {
      throw block.error("ELEMENT= must name a beam or a bar");
    }
    int first = element.nodes()[0];
    int last = element.nodes()[element.nodes().length - 1];
    double[] normal = normal(block, in.nodes.span(first, last));
    if (in.model.reading().isCalculix(Rule.PRETENSION_BEAM, block.place)) {
      element.remove();
      cuts.drawTogether(first, last, shortening, normal);
    } else {
      cuts.shorten(copy(last, List.of(element), "PRETENSION"), last, shortening, normal);
    }
  }

  private void cutSurface(Block block, Dof shortening, Cuts cuts) {
    List<Side> sides =
        in.model.surfaces().named(in.surface(block.required("SURFACE")), block.place);
    double[] outward = Cuts.outward(sides);
    Map<Integer, List<DeckElement>> behind = new LinkedHashMap<>();
    sides.forEach(
        side ->
            Arrays.stream(side.nodes())
                .forEach(node -> behind.putIfAbsent(node, new ArrayList<>())));
    // The sides alone are not enough: tetrahedra also touch the cut with an edge or a corner.
    for (DeckElement element : in.mesh.all().toList()) {
      Arrays.stream(element.nodes())
          .distinct()
          .filter(node -> behind.containsKey(node) && cuts.isBehind(element.nodes(), node, outward))
          .forEach(node -> requireNonNull(behind.get(node)).add(element));
    }
    double[] normal = normal(block, outward);
    behind.forEach(
        (node, cut) -> cuts.shorten(copy(node, cut, "PRETENSION"), node, shortening, normal));
  }

  /** Returns the unit normal that the data line gives, or else that along a vector. */
  private double[] normal(Block block, double[] usual) {
    double[] given =
        Axes.turned(Axes.placement(in.scope), block.onlyLine().atMost(3, "normal").vector(0));
    return Axes.direction(
        Vectors.norm(given) > 0 ? given : usual,
        block.place,
        "the pre-tension section has no normal");
  }

  private int copy(int node, List<DeckElement> elements, String purpose) {
    int copy = in.nodes.addAuxiliary(purpose, in.nodes.coordinates(node));
    for (DeckElement element : elements) {
      element.replaceNode(node, copy);
      in.model.dofs().add(copy, element.hasSection() ? element.member().motion() : List.of());
    }
    return copy;
  }

  private void release(DataLine line, Cuts cuts) {
    String end = Spelling.squeezed(line.atMost(3, "element or set, end, moments").text(1));
    String code = Spelling.squeezed(line.text(2)).replace("ALLM", "M1-M2-T");
    if (!end.matches("S[12]") || !code.matches("(M1|M2|T)(-(M1|M2|T)){0,2}")) {
      throw line.error(
          "*RELEASE takes the end S1 or S2, then M1, M2, T, two of them such as M1-M2, or ALLM");
    }
    for (DeckElement beam : in.mesh.elements(in.mesh.elements.resolve(in.name, line, 0))) {
      if (!beam.isBeam()) {
        throw line.error("element " + beam.name() + " is no beam");
      }
      int index = end.equals("S1") ? 0 : beam.nodes().length - 1;
      int node = beam.nodes()[index];
      copy(node, List.of(beam), "RELEASE");
      cuts.release(beam.member(), index, node, i -> code.contains(List.of("M1", "M2", "T").get(i)));
    }
  }
}
