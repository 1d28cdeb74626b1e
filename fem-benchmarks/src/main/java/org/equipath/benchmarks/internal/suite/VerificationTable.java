package org.equipath.benchmarks.internal.suite;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.Verification;
import org.equipath.benchmarks.internal.paper.Example;
import org.equipath.io.internal.report.Json;
import org.equipath.path.Effort;
import org.equipath.problem.internal.NumberText;

/** Prints the checks of each run as it ends, and last the effort beside the paper's Table 1. */
public final class VerificationTable {
  private static final String CHECK = "  %-40s %13s %13s  %-12s %10s  %s%n";
  private static final String COUNTS = "%-30s %17s %17s %17s %15s%n";

  private static final String DIFFERENCES =
      """
      Counts are steps / iterations / restarts. A failed attempt is a step, and its iterations count.
      The references are the author's scripts for 3.1 to 3.5, and independent for 3.6 and 3.7.
      Factorizations in brackets follow from them: one for each iteration that does not converge.
      """;

  private static final String KADAPA_DIFFERENCES =
      """
      Ours has one more at each converged point, for the number of unstable modes.
      Known differences:
        3.1       The paper prints no restarts; its scripts take 2 and 4 with the two soft bars.
        3.3       The paper prints 277 iterations; its scripts take 295.
        3.5       The paper prints 4185 iterations for the offset load; its scripts take 4186.
        3.6, 3.7  The paper gives no first increment and the scripts lack these runs, so only
                  the iterations per step can be compared. We abandon an attempt as soon as it
                  turns an element inside out, which saves iterations in 3.7.
      """;

  private final PrintWriter out;
  private final Map<Example, Effort> efforts = new LinkedHashMap<>();
  private int checks;
  private int misses;

  public VerificationTable(PrintWriter out) {
    this.out = out;
  }

  public void add(Benchmark benchmark, Verification verification, double seconds) {
    out.printf(
        Locale.ROOT,
        "%s %s: %d equations, %.1f s%n",
        benchmark.group(),
        benchmark.name(),
        verification.model().sparsity().size(),
        seconds);
    out.printf(CHECK, "", "computed", "reference", "origin", "tolerance", "verdict");
    for (Check check : verification.checks()) {
      out.printf(CHECK, cells(check).values().toArray());
      checks++;
      misses += check.passes() ? 0 : 1;
    }
    out.println();
    out.flush();
    if (benchmark instanceof Example example) {
      efforts.put(example, verification.path().effort());
    }
  }

  public void finish(boolean isPapersMethod) {
    if (!efforts.isEmpty()) {
      printEfforts(isPapersMethod);
    }
    out.println(
        misses == 0
            ? "All " + checks + " checks pass."
            : misses + " of " + checks + " checks miss.");
    out.flush();
  }

  private void printEfforts(boolean isPapersMethod) {
    out.printf(COUNTS, "Table 1", "published", "reference", "Equipath", "factorizations");
    efforts.forEach(
        (example, effort) -> {
          Example.Counts ours =
              new Example.Counts(effort.steps(), effort.iterations(), effort.restarts());
          out.printf(
              COUNTS,
              example.group() + " " + example.name(),
              counts(example.paperRun().published()),
              counts(example.paperRun().reproduced()),
              counts(ours),
              effort.factorizations()
                  + " ("
                  + example.paperRun().reproduced().factorizations()
                  + ")");
        });
    out.print(DIFFERENCES + (isPapersMethod ? KADAPA_DIFFERENCES : ""));
    out.println();
  }

  private static String counts(Example.Counts counts) {
    return counts.steps() + " / " + counts.iterations() + " / " + counts.restarts();
  }

  /** Returns the text of each column, by its heading. */
  static Map<String, String> cells(Check check) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("", check.quantity());
    cells.put("computed", NumberText.rounded(check.computed(), check.reference() == 0 ? 3 : 7));
    cells.put("reference", NumberText.brief(check.reference()));
    cells.put("origin", Json.word(check.origin()).replace('_', ' '));
    cells.put("tolerance", NumberText.rounded(check.tolerance(), 2));
    cells.put("verdict", check.passes() ? "pass" : "MISS");
    return cells;
  }
}
