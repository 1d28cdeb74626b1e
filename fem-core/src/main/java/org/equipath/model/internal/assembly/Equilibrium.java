package org.equipath.model.internal.assembly;

import java.util.Arrays;
import java.util.Map;
import org.equipath.model.Dof;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.constraints.Elimination;
import org.equipath.model.internal.constraints.Linkage;
import org.equipath.model.internal.constraints.Pose;
import org.equipath.model.internal.dofs.DofNumbering;
import org.equipath.model.internal.rotations.FiniteRotations;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Sparsity;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.BufferPool;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** The equations of a model: the forces of its cells and its loads, reduced to the unknowns. */
public final class Equilibrium {
  private final Elimination elimination;
  private final Linkage linkage;
  private final FiniteRotations rotations;
  private final Assembler assembler;
  private final Sparsity sparsity;
  private final double[] constantLoad;
  private final double[] proportionalLoad;

  /** With links, the cells are assembled on the coordinates first. */
  private final BufferPool<Tangent> spareTangents;

  public Equilibrium(
      Definition definition,
      DofNumbering numbering,
      Elimination elimination,
      Linkage linkage,
      FiniteRotations rotations) {
    this.elimination = elimination;
    this.linkage = linkage;
    this.rotations = rotations;
    Definition loaded = rotations.withMomentCells(definition);
    Assembler cells = new Assembler(loaded, numbering, elimination);
    assembler = cells;
    sparsity = linkage.isEmpty() ? cells.sparsity() : linkage.sparsity(cells.coupledUnknowns());
    spareTangents = new BufferPool<>(() -> new Tangent(cells.sparsity()));
    constantLoad = new double[numbering.count()];
    proportionalLoad = new double[numbering.count()];
    for (Map.Entry<Dof, Magnitude> load : loaded.loads().entrySet()) {
      if (!load.getValue().equals(Magnitude.ZERO)) {
        int index = numbering.index(load.getKey());
        constantLoad[index] = load.getValue().constant();
        proportionalLoad[index] = load.getValue().rate();
      }
    }
  }

  public Assembler assembler() {
    return assembler;
  }

  public Sparsity sparsity() {
    return sparsity;
  }

  public boolean hasProportionalLoad() {
    return Arrays.stream(proportionalLoad).anyMatch(rate -> rate != 0);
  }

  public Pose pose(double[] unknowns, double loadFactor, double[] history) {
    return linkage.pose(
        unknowns,
        loadFactor,
        () -> rotations.withoutOffsets(new double[constantLoad.length], history));
  }

  public Pose pose(State state) {
    return pose(state.unknowns(), state.loadFactor(), state.history());
  }

  public double[] seenByElements(State state) {
    return rotations.withoutOffsets(pose(state).values(), state.history());
  }

  /** Returns the tangent on the coordinates, before links are eliminated. */
  public Tangent tangentAtRest() {
    Tangent tangent = new Tangent(assembler.sparsity());
    int dofs = constantLoad.length;
    assembler.assemble(
        new double[dofs],
        0,
        new double[assembler.historySize()],
        new double[dofs],
        new double[dofs],
        tangent,
        new double[assembler.historySize()]);
    return tangent;
  }

  public void evaluate(double[] history, double[] unknowns, double loadFactor, Evaluation out) {
    Pose pose = pose(unknowns, loadFactor, history);
    double[] load = proportionalLoad.clone();
    Tangent tangent =
        !out.wantsTangent() ? null : linkage.isEmpty() ? out.tangent() : spareTangent();
    double[] forces = imbalance(pose, history, loadFactor, load, tangent, out.history());
    if (linkage.isEmpty()) {
      elimination.reduce(forces, out.residual());
      if (tangent != null) {
        elimination.reduce(load, out.referenceLoad());
      }
      return;
    }
    double[][] onLinks = pose.reduce(onCoordinates(forces), out.residual());
    if (tangent != null) {
      double[] driven = pose.coordinateChange(new double[unknowns.length], 1);
      pose.reduce(Vectors.minus(onCoordinates(load), tangent.times(driven)), out.referenceLoad());
      pose.reduce(tangent, out.tangent());
      pose.addArmStiffness(onLinks, out.tangent(), out.referenceLoad());
      spareTangents.giveBack(tangent);
    }
  }

  public void stressStiffness(State at, double[] response, Tangent out) {
    Pose pose = pose(at);
    Tangent tangent = linkage.isEmpty() ? out : spareTangent();
    assembler.addStressStiffness(seenByElements(at), at, pose.change(response, 1), tangent);
    if (!linkage.isEmpty()) {
      pose.reduce(tangent, out);
      // The arms carry the change of the forces on their nodes.
      tangent.clear();
      double[] load = proportionalLoad.clone();
      imbalance(pose, at.history(), at.loadFactor(), load, tangent, at.history());
      double[] change =
          Vectors.minus(tangent.times(pose.coordinateChange(response, 1)), onCoordinates(load));
      pose.addArmStiffness(pose.handOn(load, change), out, new double[response.length]);
      spareTangents.giveBack(tangent);
    }
  }

  public double[] reactions(State state) {
    Pose pose = pose(state);
    double[] forces =
        Vectors.scaled(-1, Vectors.plus(constantLoad, state.loadFactor(), proportionalLoad));
    assembler.addSupportForces(seenByElements(state), state, forces);
    pose.handOn(forces, onCoordinates(forces));
    double[] reactions = elimination.reactions(forces);
    rotations.toMoments(reactions, seenByElements(state));
    return reactions;
  }

  /** Returns internal minus external force on all DOFs. */
  private double[] imbalance(
      Pose pose,
      double[] history,
      double loadFactor,
      double[] referenceLoad,
      @Nullable Tangent tangent,
      double[] trialHistory) {
    double[] forces = new double[constantLoad.length];
    for (int dof = 0; dof < forces.length; dof++) {
      forces[dof] = -(constantLoad[dof] + loadFactor * proportionalLoad[dof]);
    }
    double[] rest = rotations.withoutOffsets(pose.values(), history);
    assembler.assemble(rest, loadFactor, history, forces, referenceLoad, tangent, trialHistory);
    rotations.advance(rest, history, trialHistory);
    return forces;
  }

  private double[] onCoordinates(double[] forces) {
    double[] reduced = new double[elimination.unknownCount()];
    elimination.reduce(forces, reduced);
    return reduced;
  }

  private Tangent spareTangent() {
    Tangent tangent = spareTangents.take();
    tangent.clear();
    return tangent;
  }
}
