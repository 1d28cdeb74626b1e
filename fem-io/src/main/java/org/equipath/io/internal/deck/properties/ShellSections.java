package org.equipath.io.internal.deck.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.equipath.elements.internal.structure.properties.Elasticity;
import org.equipath.elements.internal.structure.properties.LayUp;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.Ply;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Names;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Numbers;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Reads the plies or the stiffness of a *SHELL SECTION or *SHELL GENERAL SECTION. */
record ShellSections(
    Block block, List<DataLine> lines, Names<DeckMaterial> materials, Orientations orientations) {
  private static final int MOST_POINTS = 99;
  private static final int MOST_PLIES = 1000;

  static boolean isShell(Block block) {
    return block.is("SHELLSECTION", "SHELLGENERALSECTION");
  }

  boolean hasNumbers() {
    return block.is("SHELLGENERALSECTION") && !block.has("MATERIAL") && !block.has("COMPOSITE");
  }

  /** Returns the line of each ply, from the bottom up. */
  List<DataLine> plyLines() {
    if (!block.has("COMPOSITE")) {
      return hasNumbers()
          ? List.of()
          : List.of(lines.isEmpty() ? new DataLine(block.place, List.of()) : lines.get(0));
    }
    if (lines.isEmpty()
        || lines.size() > MOST_PLIES
        || block.has("MATERIAL")
        || block.has("NODALTHICKNESS")) {
      throw block.error(
          "a COMPOSITE takes a line for each of 1 to "
              + MOST_PLIES
              + " plies, and neither MATERIAL nor NODAL THICKNESS");
    }
    List<DataLine> all = new ArrayList<>(lines);
    for (int k = lines.size() - 1; block.has("SYMMETRIC") && k >= 0; k--) {
      all.add(lines.get(k));
    }
    return all;
  }

  DeckMaterial material(DataLine ply) {
    return block.has("COMPOSITE")
        ? materials.one(
            "material",
            ply.atMost(5, "thickness, points, material, angle or orientation, name").text(2),
            ply.place())
        : materials.one("material", block.required("MATERIAL"), block.place);
  }

  static double thickness(DataLine ply) {
    return ply.number(0, "the thickness");
  }

  /** Takes what gives a ply's material its initial stresses, given the number of its last point. */
  LayUp layUp(double offset, BiFunction<MaterialData, Integer, MaterialData> stressed) {
    boolean isDirected =
        hasNumbers()
            || shear() != null
            || plyLines().stream()
                .map(this::material)
                .anyMatch(
                    material ->
                        !material.inShell().isIsotropic() || material.strength().isPresent());
    Orientation whole =
        isDirected && block.has("ORIENTATION")
            ? orientations.named(block.required("ORIENTATION"), block.place, true)
            : Orientation.NONE;
    boolean isGauss = block.choice("SECTIONINTEGRATION", "").equals("GAUSS");
    List<Ply> plies = new ArrayList<>();
    int last = 0;
    for (DataLine line : plyLines()) {
      DeckMaterial material = material(line);
      int usual = block.has("COMPOSITE") ? (isGauss ? 2 : 3) : (isGauss ? 3 : 5);
      int points =
          line.optional(1).orElse(0) == 0
              ? usual
              : line.integer(
                  1,
                  "the number of integration points",
                  block.has("COMPOSITE") || material.isLinear() ? 1 : 2,
                  MOST_POINTS);
      boolean isNamed =
          block.has("COMPOSITE") && line.has(3) && Double.isNaN(Numbers.parse(line.text(3)));
      MaterialData data = stressed.apply(material.inShell(), last + points);
      last += points;
      plies.add(
          line.place()
              .blame(
                  () ->
                      new Ply(
                          thickness(line),
                          data,
                          points,
                          isGauss,
                          isNamed && isDirected
                              ? orientations.named(line.text(3), line.place(), true)
                              : whole,
                          isNamed || !block.has("COMPOSITE")
                              ? 0
                              : Math.toRadians(line.optional(3).orElse(0)),
                          material.strength(),
                          material.isHyperelastic()
                              ? Optional.of(material.withoutData())
                              : Optional.empty())));
    }
    // The shear of a lay-up is found in axes that turn with its plies.
    return new LayUp(
        plies,
        block.has("ORIENTATION") || plies.isEmpty() ? whole : plies.get(0).orientation(),
        offset,
        hasNumbers() ? stiffness() : null,
        shear());
  }

  private RealMatrix stiffness() {
    if (lines.size() != 3) {
      throw block.error(
          "*SHELL GENERAL SECTION takes MATERIAL, COMPOSITE, or 21 numbers on three lines");
    }
    RealMatrix matrix =
        Elasticity.fromTriangle(
            IntStream.range(0, 21)
                .mapToDouble(
                    k ->
                        lines
                            .get(k / 8)
                            .atMost(k < 16 ? 8 : 5, "D11, D12, D22, D13 and so on")
                            .optional(k % 8)
                            .orElse(0))
                .toArray());
    return stable(lines.get(0), "the stiffness of the section", matrix);
  }

  private @Nullable RealMatrix shear() {
    return block
        .option("TRANSVERSESHEARSTIFFNESS")
        .map(
            option -> {
              DataLine line = option.onlyLine().atMost(3, "K11, K22, K12");
              double[] k = line.vector(0);
              return stable(
                  line,
                  "the shear stiffness",
                  MatrixUtils.createRealMatrix(
                      new double[][] {
                        {k[0] == 0 ? k[1] : k[0], k[2]}, {k[2], k[1] == 0 ? k[0] : k[1]}
                      }));
            })
        .orElse(null);
  }

  private static RealMatrix stable(DataLine line, String name, RealMatrix matrix) {
    return line.place()
        .blame(
            () -> {
              Elasticity.requirePositive(name, matrix);
              return matrix;
            });
  }
}
