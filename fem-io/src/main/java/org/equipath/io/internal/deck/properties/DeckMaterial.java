package org.equipath.io.internal.deck.properties;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.equipath.elements.internal.energy.EnergyLaw;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.material.Material;
import org.equipath.material.SolidMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.materials.Elastic;
import org.equipath.materials.Elastoplastic;
import org.equipath.materials.MooneyRivlin;
import org.equipath.materials.StVenantKirchhoff;

/**
 * A *MATERIAL with its options, read as the kind of law that an element asks for.
 *
 * @param userLaw the law of a *USER MATERIAL
 */
record DeckMaterial(Block block, Optional<Material> userLaw) {
  static DeckMaterial of(Block block) {
    Optional<Block> user = block.option("USERMATERIAL");
    if (user.isPresent()
        && Stream.of("ELASTIC", "PLASTIC", "HYPERELASTIC")
            .anyMatch(law -> block.option(law).isPresent())) {
      throw user.get().error("a material cannot have both *USER MATERIAL and another law");
    }
    return new DeckMaterial(block, user.map(option -> UserMaterials.read(block, option)));
  }

  private <T> T userLaw(Class<T> kind, String elements) {
    return userLaw
        .filter(kind::isInstance)
        .map(kind::cast)
        .orElseThrow(
            () ->
                block.error(
                    "the material " + block.required("NAME") + " is no law for " + elements));
  }

  boolean isHyperelastic() {
    return block.option("HYPERELASTIC").isPresent()
        || userLaw
            .filter(law -> law instanceof EnergyLaw || law instanceof MooneyRivlin)
            .isPresent();
  }

  boolean isLinear() {
    return !isHyperelastic() && userLaw.isEmpty() && block.option("PLASTIC").isEmpty();
  }

  UniaxialMaterial uniaxial() {
    if (userLaw.isPresent()) {
      return userLaw(UniaxialMaterial.class, "bars");
    }
    refuse("HYPERELASTIC", "solids");
    double modulus = elastic().number(0, "Young's modulus");
    Optional<Block> plastic = block.option("PLASTIC");
    if (plastic.isEmpty()) {
      return elastic().place().blame(() -> new Elastic(modulus));
    }
    List<DataLine> curve = plastic.get().lineList();
    curve.forEach(line -> line.atMost(2, "yield stress, plastic strain"));
    double[] stresses =
        curve.stream().mapToDouble(line -> line.number(0, "the yield stress")).toArray();
    double[] strains = curve.stream().mapToDouble(line -> line.optional(1).orElse(0)).toArray();
    return plastic.get().place.blame(() -> Elastoplastic.tabular(modulus, strains, stresses));
  }

  SolidMaterial solid() {
    if (userLaw.isPresent()) {
      return userLaw(SolidMaterial.class, "solids");
    }
    Optional<Block> rubber = block.option("HYPERELASTIC");
    if (rubber.isEmpty()) {
      return hooke();
    }
    refuse("PLASTIC", "bars");
    if (block.option("ELASTIC").isPresent()) {
      throw rubber.get().error("a material cannot have both *ELASTIC and *HYPERELASTIC");
    }
    DataLine line = constants(rubber.get());
    boolean neoHooke = rubber.get().has("NEOHOOKE") || rubber.get().has("REDUCEDPOLYNOMIAL");
    line.atMost(neoHooke ? 3 : 4, neoHooke ? "C10, D1, temperature" : "C10, C01, D1, temperature");
    double second = line.optional(1).orElse(0);
    return line.place()
        .blame(
            () ->
                new MooneyRivlin(
                    line.number(0, "C10"),
                    neoHooke ? 0 : second,
                    neoHooke ? second : line.optional(2).orElse(0)));
  }

  StVenantKirchhoff hooke() {
    refuse("USERMATERIAL", "solids and bars");
    refuse("PLASTIC", "bars");
    refuse("HYPERELASTIC", "solids");
    DataLine line = elastic();
    return line.place()
        .blame(
            () ->
                new StVenantKirchhoff(
                    line.number(0, "Young's modulus"), line.optional(1).orElse(0)));
  }

  OptionalDouble density() {
    return block
        .option("DENSITY")
        .map(option -> constants(option).atMost(2, "density, temperature").optional(0))
        .orElse(OptionalDouble.empty());
  }

  private DataLine elastic() {
    Block option =
        block
            .option("ELASTIC")
            .orElseThrow(
                () -> block.error("the material " + block.required("NAME") + " has no *ELASTIC"));
    return constants(option).atMost(3, "Young's modulus, Poisson's ratio, temperature");
  }

  private static DataLine constants(Block option) {
    if (option.lineList().size() > 1) {
      throw option.error(
          option.title()
              + " with several data lines depends on temperature, which is not supported");
    }
    return option.onlyLine();
  }

  private void refuse(String keyword, String where) {
    block
        .option(keyword)
        .ifPresent(
            option -> {
              throw option.error(option.title() + " is supported in " + where + " only");
            });
  }
}
