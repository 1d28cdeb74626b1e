package org.equipath.io.internal.deck.steps;

import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.StaticTask;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.element.Field;
import org.equipath.element.internal.NumberedFields;
import org.equipath.io.internal.deck.constraints.BoundaryReader;
import org.equipath.io.internal.deck.constraints.Constraints;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.NodeDofs;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.properties.NodalTemperatures;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.model.Dof;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Reads the steps, with the supports and monitors that stand outside them. */
public final class StepReader {
  private static final List<String> LOADS = List.of("CLOAD", "DLOAD", "DSLOAD");

  private final List<StepDraft> steps = new ArrayList<>();
  private final Set<Dof> monitors = new LinkedHashSet<>();

  private final IntHashSet loaded = new IntHashSet();

  private final NodeDofs dofs;
  private final Reading reading;
  private final Clock clock;
  private final SupportHistory supports;
  private final LoadReader loads;
  private final TemperatureReader heat;
  private final ChargeReader charges;
  private final FluxReader fluxes;
  private final BitSet gradients = new BitSet();
  private final ProcedureReader procedures;
  private final Set<Dof> tightened;
  private final Set<String> loadKeywords = new HashSet<>();

  /** What the buckling steps since the last static one leave behind in CalculiX. */
  private Map<Load, TimeVariation> leftLoads = Map.of();

  private Map<LocalDof, Optional<TimeVariation>> leftSupports = Map.of();

  public StepReader(
      Outline outline,
      DeckMesh mesh,
      NodeDofs dofs,
      Surfaces surfaces,
      Constraints constraints,
      Reading reading,
      NodalTemperatures temperatures) {
    this.dofs = dofs;
    this.reading = reading;
    clock = new Clock(outline);
    heat = new TemperatureReader(mesh, temperatures, reading, clock);
    supports = new SupportHistory(outline, new BoundaryReader(mesh, dofs), reading, clock);
    loads =
        new LoadReader(
            mesh,
            dofs,
            reading,
            new SideLoads(mesh, surfaces, reading),
            new LoadHistory(reading, clock));
    charges = new ChargeReader(mesh, dofs, surfaces, loads.history());
    fluxes = new FluxReader(mesh, constraints.fluidDensities);
    boolean hasRubber =
        mesh.members.stream()
            .map(member -> member.section)
            .distinct()
            .anyMatch(section -> section != null && section.isHyperelastic());
    procedures = new ProcedureReader(dofs, reading, hasRubber, constraints.nonlinear);
    tightened = constraints.tightened;
    outline.root.all("MONITOR").forEach(this::monitor);
    outline.steps.forEach(block -> steps.add(read(block)));
    outline.root.all("BOUNDARY").stream()
        .filter(
            block ->
                !outline.isModelData(block)
                    && block.order > outline.steps.get(steps.size() - 1).order)
        .forEach(
            block ->
                Warnings.warn(
                    "{}: this *BOUNDARY stands after the last step, so it has no effect.",
                    block.place));
  }

  public List<StepDraft> drafts() {
    return List.copyOf(steps);
  }

  /** Returns the finished steps. Under an initial stress, the first is solved even with no load. */
  public List<StepDefinition> definitions(boolean isStressed) {
    if (isStressed) {
      steps.get(0).flags.add(StaticTask.Flag.MAY_REST);
    }
    return steps.stream().map(StepDraft::definition).toList();
  }

  public List<Dof> monitors() {
    return List.copyOf(monitors);
  }

  /** Returns a node of each element or node that gets a load in any step. */
  public IntStream loadedNodes() {
    return Arrays.stream(loaded.toArray());
  }

  /** Returns the nodes that have a support in any step. */
  public IntStream supportedNodes() {
    return steps.stream()
        .flatMap(step -> step.supports.keySet().stream())
        .flatMap(dof -> dof.terms().keySet().stream())
        .mapToInt(Dof::node);
  }

  private StepDraft read(Block stepBlock) {
    StepDraft step = new StepDraft(stepBlock, procedures);
    clock.begin(step);
    readRenewals(stepBlock, step);
    Map<Load, TimeVariation> inherited = new LinkedHashMap<>(leftLoads);
    inherited.keySet().removeIf(load -> step.renewed.contains(load.keyword()));
    boolean followsBuckling = !steps.isEmpty() && steps.get(steps.size() - 1).isBuckling();
    supports.read(stepBlock, step, reading.isCalculix() ? leftSupports : Map.of());
    for (Block block : stepBlock.options) {
      if (LOADS.contains(block.keyword)) {
        loads.read(block, step, dof -> supports.isHeld(dof, step), loaded::add);
      } else if (block.keyword.endsWith("ECHARGE")) {
        charges.read(block, step, loaded::add);
      } else if (block.is("TEMPERATURE")) {
        heat.read(block, step, gradients);
      } else if (block.is("MONITOR")) {
        monitor(block);
      }
    }
    if (followsBuckling
        && dependsOnBuckling(step, inherited)
        && reading.isCalculix(Rule.AFTER_BUCKLE, stepBlock.place)
        && !step.isBuckling()) {
      step.renewed.addAll(LOADS);
    }
    loads.history().finish(step, reading.isCalculix() ? inherited : Map.of());
    fluxes.read(step);
    if (step.isBuckling() && isElectric(step)) {
      Warnings.warn(
          "{}: *BUCKLE scales its loads linearly, so it misses the Maxwell stress, which grows with"
              + " their square. A RIKS step has it.",
          step.block.place);
    }
    if (step.isTimed()
        && !step.loads.isEmpty()
        && step.loads.keySet().stream().allMatch(this::tightens)) {
      step.flags.add(StaticTask.Flag.ONLY_TIGHTENS);
    }
    leftLoads = step.isBuckling() && !stepBlock.has("PERTURBATION") ? step.loads : Map.of();
    leftSupports =
        step.isBuckling() && (stepBlock.option("BOUNDARY").isPresent() || !leftSupports.isEmpty())
            ? step.supports
            : Map.of();
    return step;
  }

  private boolean tightens(Load load) {
    return !load.forces().isEmpty() && tightened.containsAll(load.forces().keySet());
  }

  /**
   * Returns whether a step leaves some load or support to what the buckling step before it has
   * left.
   */
  private boolean dependsOnBuckling(StepDraft step, Map<Load, TimeVariation> inherited) {
    Stream<Load> earlier =
        steps.stream()
            .filter(other -> !other.isBuckling())
            .flatMap(other -> other.loads.keySet().stream());
    return !step.supports.keySet().containsAll(leftSupports.keySet())
        || (!step.isBuckling()
            && Stream.concat(earlier, inherited.keySet().stream())
                .anyMatch(
                    load ->
                        !step.loads.containsKey(load) && !step.renewed.contains(load.keyword())));
  }

  private static boolean isElectric(StepDraft step) {
    return Stream.concat(
            step.loads.keySet().stream().flatMap(load -> load.forces().keySet().stream()),
            step.supports.entrySet().stream()
                .filter(held -> held.getValue().filter(course -> course.end() != 0).isPresent())
                .flatMap(held -> held.getKey().terms().keySet().stream()))
        .anyMatch(dof -> dof.field().equals(Field.EPOT));
  }

  private void readRenewals(Block stepBlock, StepDraft step) {
    Set<String> seen = new HashSet<>();
    for (Block block : stepBlock.options) {
      String keyword = loads.history().keyword(block);
      boolean isFirst = seen.add(keyword);
      if (!block.choice("OP", "MOD").equals("NEW") || step.renewed.contains(keyword)) {
        continue;
      }
      if (!isFirst && reading.isCalculix(Rule.OP_NEW, block.place)) {
        Warnings.warn(
            "{}: CalculiX takes OP=NEW only on the first {} of a step, so it is ignored here.",
            block.place,
            block.title());
      } else {
        step.renewed.add(keyword);
        if (block.is("DLOAD", "DSLOAD")
            && loadKeywords.contains(block.is("DLOAD") ? "DSLOAD" : "DLOAD")) {
          reading.isCalculix(Rule.DSLOAD, block.place);
        }
      }
    }
    stepBlock.options.forEach(block -> loadKeywords.add(block.keyword));
  }

  private void monitor(Block block) {
    monitors.add(
        dofs.watched(
            block.required("NODE"),
            block.value("DOF").integer(0, "DOF", 1, NumberedFields.LAST),
            block.place));
  }
}
