package org.equipath.io.internal.deck.steps;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equipath.analysis.internal.output.History;
import org.equipath.analysis.internal.output.Output;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.StaticTask;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.StepLoad;
import org.equipath.analysis.internal.steps.Task;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.io.internal.deck.mesh.DeckModel;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.model.Dof;

/** A step while it is being read. The readers of its keywords each add their part. */
final class StepDraft {
  final Block block;
  final DeckModel model;
  final LoadHistory history;

  /** The *STATIC or *BUCKLE of the step. */
  final Block procedure;

  final Map<StepLoad, TimeVariation> loads = new LinkedHashMap<>();

  /** Empty for a DOF that is held where it is. */
  final Map<LocalDof, Optional<TimeVariation>> supports = new LinkedHashMap<>();

  /** The DOFs that are held, by this step or still by earlier ones. */
  final Set<LocalDof> held = new HashSet<>();

  /** A node of each element or node that gets a load. */
  final IntArrayList loadedNodes = new IntArrayList();

  /** The keywords that have OP=NEW. */
  final Set<String> renewed = new HashSet<>();

  /** Times from 0 to 1 at which the path is to have a point. */
  final Set<Double> timePoints = new TreeSet<>();

  final Set<StaticTask.Flag> flags = EnumSet.noneOf(StaticTask.Flag.class);
  final List<String> supportedSets = new ArrayList<>();
  final List<StepDefinition.Imperfection> imperfections = new ArrayList<>();
  final List<History> histories = new ArrayList<>();
  Output output = Output.NONE;

  /** Makes the task last, when its flags and time points are all known. */
  final Supplier<Task> task;

  StepDraft(Block block, DeckModel model, LoadHistory history, ProcedureReader procedures) {
    this.block = block;
    this.model = model;
    this.history = history;
    List<Block> given = block.options("STATIC", "BUCKLE");
    if (given.size() != 1) {
      throw block.error("a step needs one *STATIC or *BUCKLE, but has " + given.size());
    }
    procedure = given.get(0);
    task = procedures.read(block, procedure, flags, timePoints);
  }

  boolean isBuckling() {
    return procedure.is("BUCKLE");
  }

  /** Returns whether its load factor is a time, to which amplitudes and time points refer. */
  boolean isTimed() {
    return !isBuckling() && !procedure.has("RIKS");
  }

  /** Returns the time that the step takes, which is none for buckling. */
  double period() {
    return isBuckling() ? 0 : ProcedureReader.period(procedure);
  }

  void noteLoaded(int node, double magnitude) {
    if (magnitude != 0) {
      loadedNodes.add(node);
    }
  }

  /** Returns the global DOFs of the supports whose value is accepted. */
  Stream<Dof> supportedDofs(Predicate<Optional<TimeVariation>> accepted) {
    return supports.entrySet().stream()
        .filter(support -> accepted.test(support.getValue()))
        .flatMap(support -> support.getKey().terms().keySet().stream());
  }

  StepDefinition definition() {
    return new StepDefinition(
        block.place.toString(),
        task.get(),
        loads,
        supports,
        supportedSets,
        renewed,
        imperfections,
        histories,
        output);
  }
}
