package org.equipath.io.internal.deck.steps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.element.Field;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.Face;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;
import org.equipath.model.Dof;
import org.equipath.problem.internal.Vectors;

/** Reads *CECHARGE, *DECHARGE and *DSECHARGE. A spread charge is per undeformed area or volume. */
record ChargeReader(DeckMesh mesh, NodeDofs dofs, Surfaces surfaces, LoadHistory history) {

  void read(Block block, StepDraft step, IntConsumer loaded) {
    for (DataLine line : block.lines()) {
      double charge = line.atMost(3, "where, label, charge").number(2, "the charge");
      ObjDoubleConsumer<Load> add = history.of(block, line, false, step);
      shares(block, line)
          .forEach(
              (node, share) -> {
                dofs.require(new Dof(node, Field.EPOT), line.place());
                add.accept(
                    new Load.Named(
                        Spelling.squeezed(line.text(1)),
                        new Load.Concentrated(block.keyword, LocalDof.global(node, Field.EPOT))),
                    -share * charge);
                loaded.accept(node);
              });
    }
  }

  private Map<Integer, Double> shares(Block block, DataLine line) {
    String label = Spelling.squeezed(line.text(1));
    String labels = block.is("CECHARGE") ? "|9" : block.is("DSECHARGE") ? "ES" : "EBF|ES[1-6]";
    if (!label.matches(labels)) {
      throw line.error(
          "field 2 of "
              + block.title()
              + " must be "
              + (block.is("CECHARGE")
                  ? "blank"
                  : block.is("DSECHARGE") ? "ES" : "EBF, or ES1 to ES6"));
    }
    Map<Integer, Double> shares = new LinkedHashMap<>();
    BiConsumer<int[], double[]> spread =
        (nodes, measures) ->
            IntStream.range(0, nodes.length)
                .forEach(a -> shares.merge(nodes[a], measures[a], Double::sum));
    Consumer<Face> onFace =
        face ->
            spread.accept(
                face.nodes(), Vectors.scaled(width(face.member()), face.nodalMeasures(mesh)));
    if (block.is("CECHARGE")) {
      Arrays.stream(LoadReader.nonEmpty(mesh.nodes, line)).forEach(node -> shares.put(node, 1.0));
    } else if (block.is("DSECHARGE")) {
      surfaces.named(line.text(0), line.place()).forEach(onFace);
    } else {
      for (int id : LoadReader.nonEmpty(mesh.elements, line)) {
        DeckMesh.Member member = mesh.member(id);
        if (label.equals("EBF")) {
          spread.accept(
              member.nodes,
              Vectors.scaled(
                  width(member), member.rule().nodalMeasures(mesh.coordinates(member.nodes))));
        } else {
          onFace.accept(
              surfaces.numbered(member, label.charAt(2) - '0', line.text(1), line.place()));
        }
      }
    }
    return shares;
  }

  private static double width(DeckMesh.Member member) {
    return member.section == null ? 0 : member.section.volumeFactor(member);
  }
}
