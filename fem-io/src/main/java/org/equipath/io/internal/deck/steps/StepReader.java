package org.equipath.io.internal.deck.steps;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.io.internal.deck.constraints.BoundaryReader;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.model.Dof;
import org.equipath.path.internal.Warnings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the steps, with the supports, monitors and imperfections that stand outside them. */
public final class StepReader {
  private static final Logger LOG = LoggerFactory.getLogger(StepReader.class);

  public final List<StepDefinition> steps = new ArrayList<>();
  public final Set<Dof> monitors = new LinkedHashSet<>();

  private final Outline outline;
  private final NodeDofs dofs;
  private final BoundaryReader boundaries;
  private final LoadReader loads;
  private boolean largeDisplacements;

  public StepReader(Outline outline, DeckMesh mesh, NodeDofs dofs) {
    this.outline = outline;
    this.dofs = dofs;
    boundaries = new BoundaryReader(mesh, dofs);
    loads = new LoadReader(mesh, dofs, new Surfaces(outline, mesh));
    boolean rubber =
        mesh.members.stream()
            .anyMatch(member -> member.section != null && member.section.isHyperelastic());
    outline.root.all("MONITOR").forEach(this::monitor);
    outline.steps.forEach(block -> steps.add(read(block, rubber)));
    outline.root.all("IMPERFECTION").forEach(block -> imperfection(block, stepsBefore(block)));
    for (int i = 0; i < steps.size(); i++) {
      for (Block block : outline.steps.get(i).options) {
        if (block.is("IMPERFECTION")) {
          imperfection(block, i);
        }
      }
    }
  }

  private int stepsBefore(Block block) {
    return (int) outline.steps.stream().filter(step -> step.order < block.order).count();
  }

  private StepDefinition read(Block stepBlock, boolean rubber) {
    StepDefinition step = new StepDefinition(stepBlock.place.toString());
    new ProcedureReader(dofs).read(stepBlock, step);
    readGeometry(stepBlock, step, rubber);
    stepBlock.options.stream()
        .filter(block -> block.choice("OP", "MOD").equals("NEW"))
        .forEach(block -> step.renewed.add(block.keyword));
    if (!step.renewed.contains("BOUNDARY")) {
      addModelSupports(step);
    }
    for (Block block : stepBlock.options) {
      if (block.is("BOUNDARY")) {
        requireOneLoadCase(block, stepBlock);
        boundaries.read(block, step.supports);
      } else if (block.is("CLOAD", "DLOAD", "DSLOAD")) {
        loads.read(block, step);
      } else if (block.is("MONITOR")) {
        monitor(block);
      }
    }
    warnWhereSolversDiffer(stepBlock, step);
    return step;
  }

  private void readGeometry(Block stepBlock, StepDefinition step, boolean rubber) {
    if (step.isBuckling()) {
      return;
    }
    if (stepBlock.has("NLGEOM")) {
      largeDisplacements = stepBlock.choice("NLGEOM", "YES").equals("YES");
    }
    step.largeDisplacements = largeDisplacements || rubber;
    if (!largeDisplacements && rubber) {
      LOG.info("{}: NLGEOM is switched on, because a material is hyperelastic.", step.place);
    } else if (!largeDisplacements && step.kind == StepDefinition.Kind.RIKS) {
      Warnings.warn(
          "{}: this RIKS step has no NLGEOM, so the structure can neither snap nor buckle.",
          step.place);
    }
  }

  /** The first *STATIC step takes them up and hands them on. A *BUCKLE before it needs them too. */
  private void addModelSupports(StepDefinition step) {
    for (Block block : outline.root.all("BOUNDARY")) {
      int first = stepsBefore(block) == outline.steps.size() ? 0 : stepsBefore(block);
      if (first <= steps.size()
          && steps.stream().skip(first).allMatch(StepDefinition::isBuckling)) {
        boundaries.read(block, step.supports);
      }
    }
  }

  /** Abaqus/CAE repeats the supports of a buckling step for the stress and for the mode. */
  private static void requireOneLoadCase(Block block, Block stepBlock) {
    if (block.choice("LOADCASE", "1").equals("2")
        && !loadCase(stepBlock, "1").equals(loadCase(stepBlock, "2"))) {
      throw block.error(
          "supports that differ between LOAD CASE=1 and LOAD CASE=2 are not supported");
    }
  }

  private static Set<List<String>> loadCase(Block stepBlock, String number) {
    return stepBlock.options.stream()
        .filter(block -> block.is("BOUNDARY") && block.choice("LOADCASE", "1").equals(number))
        .flatMap(block -> block.lineList().stream())
        .map(DataLine::fields)
        .collect(Collectors.toSet());
  }

  private void warnWhereSolversDiffer(Block stepBlock, StepDefinition step) {
    if (!step.isBuckling()) {
      return;
    }
    if (!stepBlock.has("PERTURBATION") && !steps.stream().allMatch(StepDefinition::isBuckling)) {
      Warnings.warn(
          "{}: earlier loads act as a preload, as in Abaqus. CalculiX would need PERTURBATION for"
              + " that.",
          step.place);
    }
    if (stepBlock.option("BOUNDARY").isPresent() && steps.size() + 1 < outline.steps.size()) {
      Warnings.warn("{}: the supports of this *BUCKLE step end with it, as in Abaqus.", step.place);
    }
  }

  private void monitor(Block block) {
    monitors.add(
        dofs.watched(
            block.required("NODE"), block.value("DOF").integer(0, "DOF", 1, 6), block.place));
  }

  /** An imperfection counts from where it stands, but never before the step after its source. */
  private void imperfection(Block block, int position) {
    int source = block.value("STEP").integer(0, "STEP", 1, Integer.MAX_VALUE);
    String deck = String.valueOf(outline.steps.get(0).place.file().getFileName());
    if (block.has("FILE") && !deck.equalsIgnoreCase(block.required("FILE") + ".inp")) {
      throw block.error(
          "the modes of another analysis cannot be read. Put its *BUCKLE step into this deck, and"
              + " leave out FILE=");
    }
    int first = Math.max(position, source);
    if (first >= steps.size() || !steps.get(source - 1).isBuckling()) {
      throw block.error("STEP=" + source + " must name a *BUCKLE step, with another step after it");
    }
    if (block.lineList().isEmpty()) {
      throw block.error("*IMPERFECTION needs data lines: mode, amplitude");
    }
    for (DataLine line : block.lines()) {
      int mode =
          line.atMost(2, "mode, amplitude")
              .integer(0, "the mode", 1, steps.get(source - 1).bucklingModes);
      steps
          .get(first)
          .imperfections
          .add(
              new StepDefinition.Imperfection(
                  line.place().toString(), source, mode, line.number(1, "the amplitude")));
    }
  }
}
