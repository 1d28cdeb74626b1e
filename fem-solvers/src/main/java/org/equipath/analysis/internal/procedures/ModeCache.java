package org.equipath.analysis.internal.procedures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.equipath.model.Model;
import org.equipath.problem.Evaluation;
import org.equipath.problem.internal.Vectors;

/**
 * Spares the trials of a study from solving the same buckling step again. It serves only steps
 * without a preload, whose modes depend on nothing but their model.
 */
public interface ModeCache {
  /** Keeps nothing. */
  ModeCache NONE = (model, count, solver) -> solver.get();

  /** Returns the lowest modes of a model, and calls the solver unless they are known. */
  List<double[]> modes(Model model, int count, Supplier<List<double[]>> solver);

  /** Returns a cache for the three latest models, which is enough for a central difference. */
  static ModeCache latest() {
    Map<List<Object>, List<double[]>> known = new LinkedHashMap<>();
    return (model, count, solver) -> {
      // A model is recognized by its residual under the full load at a small, fixed, random motion.
      Evaluation probe = new Evaluation(model);
      probe.reset(false);
      model.evaluate(
          model.start(),
          Vectors.scaled(1e-7 * model.lengthScale(), Vectors.random(model.sparsity().size(), 1)),
          1,
          probe);
      List<Object> key =
          List.of(count, Arrays.hashCode(probe.residual()), Vectors.norm(probe.residual()));
      if (!known.containsKey(key) && known.size() == 3) {
        known.remove(known.keySet().iterator().next());
      }
      return known.computeIfAbsent(key, unused -> solver.get());
    };
  }
}
