package org.equipath.benchmarks.internal.speed;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.equipath.benchmarks.internal.paper.Cylinders;
import org.equipath.linear.Factorization;
import org.equipath.linear.LinearSolver;
import org.equipath.linear.internal.multifrontal.Multifrontal;
import org.equipath.linear.internal.mumps.MumpsFactorization;
import org.equipath.model.Model;
import org.equipath.problem.Tangent;

/** Our factorization beside that of MUMPS under each of its orderings, each in a fresh process. */
public final class AgainstMumps implements Measurements.Measurement {
  private static final String OURS = "-1";
  private static final Map<String, String> ORDERINGS =
      new TreeMap<>(Map.of("AMD", "0", "AMF", "2", "SCOTCH", "3", "PORD", "4"));

  /** MUMPS is timed only under the orderings whose factors are within this of the smallest. */
  private static final double PROMISING = 1.15;

  @Override
  public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
    out.printf(
        "%-8s %9s %-14s %14s %9s%n", "model", "equations", "solver", "factor entries", "seconds");
    for (String model : List.of("pullout", "block")) {
      double[] ours = Processes.numbers(AgainstMumps.class, "", model, OURS, "time");
      print(out, model, "builtin", ours);
      Map<String, Double> entries = new TreeMap<>();
      for (Map.Entry<String, String> ordering : ORDERINGS.entrySet()) {
        entries.put(
            ordering.getKey(),
            Processes.numbers(AgainstMumps.class, "", model, ordering.getValue(), "count")[1]);
      }
      double fewest = Collections.min(entries.values());
      double fastest = Double.POSITIVE_INFINITY;
      for (Map.Entry<String, Double> ordering : entries.entrySet()) {
        if (ordering.getValue() <= PROMISING * fewest) {
          double[] theirs =
              Processes.numbers(
                  AgainstMumps.class,
                  "",
                  model,
                  requireNonNull(ORDERINGS.get(ordering.getKey())),
                  "time");
          print(out, model, "MUMPS " + ordering.getKey(), theirs);
          fastest = Math.min(fastest, theirs[2]);
        }
      }
      out.printf(
          Locale.ROOT,
          "Ours over the best of MUMPS: time %.2f, entries %.2f%n",
          ours[2] / fastest,
          ours[1] / fewest);
    }
  }

  private static void print(PrintStream out, String model, String solver, double[] row) {
    out.printf(
        Locale.ROOT, "%-8s %9.0f %-14s %14.0f %9.3f%n", model, row[0], solver, row[1], row[2]);
  }

  /** Prints the equations, the factor entries and the best time of a factorization. */
  public static void main(String[] args) {
    Processes.inPool(
        () -> {
          boolean small = args[0].equals("pullout");
          Model model = small ? Cylinders.pullout().model() : Subjects.block(41);
          Tangent tangent = Subjects.linearized(model).tangent();
          try (Factorization factors =
              args[1].equals(OURS)
                  ? LinearSolver.builtin().analyze(model.sparsity())
                  : new MumpsFactorization(model.sparsity(), Integer.parseInt(args[1]))) {
            double best = Double.POSITIVE_INFINITY;
            for (int left = args[2].equals("count") ? 0 : small ? 15 : 2; left > 0; left--) {
              long began = System.nanoTime();
              factors.factor(tangent);
              best = Math.min(best, Measurements.secondsSince(began));
            }
            double entries =
                factors instanceof MumpsFactorization mumps
                    ? mumps.factorEntries()
                    : (double) ((Multifrontal) factors).factorEntries();
            Processes.printNumbers(model.sparsity().size(), entries, best);
          }
        });
  }
}
