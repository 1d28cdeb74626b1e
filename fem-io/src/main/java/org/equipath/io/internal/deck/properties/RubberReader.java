package org.equipath.io.internal.deck.properties;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.Place;
import org.equipath.material.SolidMaterial;
import org.equipath.materials.MooneyRivlin;
import org.equipath.materials.Rubber;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.Vectors;

/** Reads *HYPERELASTIC and *HYPERFOAM. */
record RubberReader(Block option, Reading reading) {

  private static final String FORMS =
      "POLYNOMIAL MOONEY-RIVLIN NEOHOOKE REDUCEDPOLYNOMIAL YEOH OGDEN ARRUDA-BOYCE GENT";

  static final Keywords KEYWORDS =
      Keywords.optionsOf(
          "MATERIAL",
          "HYPERELASTIC: N=* POISSON=* MODULI=* " + FORMS,
          "HYPERFOAM: N=* POISSON=* MODULI=*");

  private static final int HIGHEST_ORDER = 6;

  SolidMaterial read() {
    List<String> named = Stream.of(FORMS.split(" ", -1)).filter(option::has).toList();
    if (named.size() > 1) {
      throw option.error("*HYPERELASTIC names more than one energy");
    }
    String form = option.is("HYPERFOAM") ? "FOAM" : named.isEmpty() ? "POLYNOMIAL" : named.get(0);
    // The order of a form that has only one; else 0.
    int fixed = form.matches("FOAM|OGDEN|.*POLYNOMIAL") ? 0 : form.equals("YEOH") ? 3 : 1;
    int order =
        option.has("N")
            ? option.integer("N", Math.max(1, fixed), fixed > 0 ? fixed : HIGHEST_ORDER)
            : Math.max(1, fixed);
    boolean isReduced = form.matches("NEOHOOKE|REDUCEDPOLYNOMIAL|YEOH");
    boolean isFull = form.matches("POLYNOMIAL|MOONEY-RIVLIN");
    int count = isReduced ? order : isFull ? order * (order + 3) / 2 : 2 * order;
    String layout =
        switch (form) {
          case "FOAM" -> "mu and alpha of each term, then each nu";
          case "OGDEN" -> "mu and alpha of each term, then each D";
          case "ARRUDA-BOYCE" -> "mu, locking stretch, D";
          case "GENT" -> "mu, Jm, D1";
          default ->
              order == 1
                  ? (isFull ? "C10, C01, D1" : "C10, D1")
                  : (isFull ? "C10, C01, C20, C11" : "C10, C20") + " and so on, then each D";
        };
    double[] all = MaterialTables.constants(option, count + order, layout);
    double[] c = Arrays.copyOf(all, count);
    double[] last = Arrays.copyOfRange(all, count, all.length);
    Place place = option.lineList().get(0).place();
    if (form.equals("FOAM")) {
      Arrays.setAll(last, k -> option.number("POISSON", last[k]));
      return place.blame(() -> Rubber.foam(alternate(c, 0), alternate(c, 1), last));
    }
    Function<double[], SolidMaterial> law =
        d ->
            switch (form) {
              case "OGDEN" -> Rubber.ogden(alternate(c, 0), alternate(c, 1), d);
              case "ARRUDA-BOYCE" -> Rubber.arrudaBoyce(c[0], c[1], d[0]);
              case "GENT" -> Rubber.gent(c[0], c[1], d[0]);
              default ->
                  order == 1
                      ? new MooneyRivlin(c[0], isFull ? c[1] : 0, d[0])
                      : Rubber.polynomial(table(c, order, isFull), d);
            };
    return place.blame(() -> law.apply(completed(last, Moduli.atRest(law.apply(last)).shear())));
  }

  /** Fills in the D that are not given. The defaults of CalculiX are powers of 0.1 / μ. */
  private double[] completed(double[] d, double shear) {
    if (option.has("POISSON")) {
      if (Vectors.norm(d) > 0) {
        throw option.error("POISSON and D both give the compressibility. Leave one out");
      }
      double ratio = option.number("POISSON", 0);
      d[0] = 2 * Moduli.compressibility(2 * shear * (1 + ratio), ratio);
    } else if (d[0] == 0 && reading.isCalculix(Rule.ZERO_D1)) {
      option.place.warn(
          "D1 is zero, so the rubber keeps its volume. CalculiX cannot do that, and would take"
              + " D1 = {}.",
          NumberText.rounded(0.1 / shear, 4));
    }
    for (int i = 1; i < d.length && d[0] > 0; i++) {
      if (d[i] == 0 && reading.isCalculix(Rule.BLANK_COMPRESSIBILITY, option.place)) {
        d[i] = Math.pow(0.1 / shear, i + 1);
      }
    }
    return d;
  }

  private static double[] alternate(double[] pairs, int first) {
    return IntStream.range(0, pairs.length / 2).mapToDouble(k -> pairs[2 * k + first]).toArray();
  }

  /** The C_ij come by rising i + j, and within that by falling i. */
  private static double[][] table(double[] c, int order, boolean isFull) {
    double[][] table = new double[order + 1][];
    Arrays.setAll(table, i -> new double[isFull ? order + 1 - i : 1]);
    int next = 0;
    for (int degree = 1; degree <= order; degree++) {
      for (int j = 0; j <= (isFull ? degree : 0); j++) {
        table[degree - j][j] = c[next++];
      }
    }
    return table;
  }
}
