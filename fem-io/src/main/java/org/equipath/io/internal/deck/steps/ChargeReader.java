package org.equipath.io.internal.deck.steps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.StepLoad;
import org.equipath.element.Field;
import org.equipath.elements.internal.structure.Side;
import org.equipath.io.internal.deck.mesh.DeckElement;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;
import org.equipath.model.Dof;

/** Reads *CECHARGE, *DECHARGE and *DSECHARGE. A spread charge is per undeformed area or volume. */
record ChargeReader(StepDraft step) {
  static final Keywords KEYWORDS =
      Keywords.step(
          "CECHARGE: OP=MOD|NEW AMPLITUDE=*",
          "DECHARGE: OP=MOD|NEW AMPLITUDE=*",
          "DSECHARGE: OP=MOD|NEW AMPLITUDE=*");

  /** The force that is conjugate to the potential is minus the charge. */
  void read(Block block) {
    for (DataLine line : block.lines()) {
      double charge = line.atMost(3, "where, label, charge").number(2, "the charge");
      ObjDoubleConsumer<StepLoad> add = step.history.byName(block, line, step);
      String label = Spelling.squeezed(line.text(1));
      for (Map.Entry<Integer, Double> share : shares(block, line, label).entrySet()) {
        int node = share.getKey();
        step.model.dofs().require(new Dof(node, Field.EPOT), line.place());
        StepLoad unit = new StepLoad.Concentrated(block.keyword, LocalDof.global(node, Field.EPOT));
        add.accept(new StepLoad.Named(label, unit), -share.getValue() * charge);
        step.loadedNodes.add(node);
      }
    }
  }

  private Map<Integer, Double> shares(Block block, DataLine line, String label) {
    boolean isNodal = block.is("CECHARGE");
    boolean isOnSurface = block.is("DSECHARGE");
    if (!label.matches(isNodal ? "|9" : isOnSurface ? "ES" : "EBF|ES[1-6]")) {
      String labels = isNodal ? "blank" : isOnSurface ? "ES" : "EBF, or ES1 to ES6";
      throw line.error("field 2 of " + block.title() + " must be " + labels);
    }
    DeckMesh mesh = step.model.mesh();
    Map<Integer, Double> shares = new LinkedHashMap<>();
    if (isNodal) {
      Arrays.stream(mesh.nodes.nonEmpty(line)).forEach(node -> shares.put(node, 1.0));
      return shares;
    }
    Surfaces surfaces = step.model.surfaces();
    List<DeckElement> elements =
        isOnSurface ? List.of() : mesh.elements(mesh.elements.nonEmpty(line));
    if (!label.equals("EBF")) {
      Function<DeckElement, Side> face =
          element -> surfaces.numbered(element, label.charAt(2) - '0', line.text(1), line.place());
      List<Side> sides =
          isOnSurface
              ? surfaces.named(line.text(0), line.place())
              : elements.stream().map(face).toList();
      return Side.areas(sides, side -> side.member().width());
    }
    for (DeckElement element : elements) {
      int[] nodes = element.nodes();
      double[] volumes =
          element.hasSection() ? element.member().nodalVolumes() : new double[nodes.length];
      IntStream.range(0, nodes.length)
          .forEach(a -> shares.merge(nodes[a], volumes[a], Double::sum));
    }
    return shares;
  }
}
