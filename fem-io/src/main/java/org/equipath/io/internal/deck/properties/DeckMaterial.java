package org.equipath.io.internal.deck.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.equipath.elements.internal.energy.EnergyLaw;
import org.equipath.elements.internal.law.Expanding;
import org.equipath.elements.internal.structure.properties.Elasticity;
import org.equipath.elements.internal.structure.properties.Expansion;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.elements.internal.structure.properties.Plasticity;
import org.equipath.elements.internal.structure.properties.Strength;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.material.Material;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SplitMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.materials.Elastic;
import org.equipath.materials.Elastoplastic;
import org.equipath.materials.StVenantKirchhoff;
import org.equipath.problem.InvalidModelException;
import org.jspecify.annotations.Nullable;

/** A *MATERIAL with its options, read as the kind of law that an element asks for. */
final class DeckMaterial {
  final Block block;
  private final Optional<Material> userLaw;
  private final Reading reading;
  private final NodalTemperatures temperatures;

  /** Read when it is first needed, since a deck may hold materials that it does not use. */
  private @Nullable MaterialData data;

  private @Nullable SolidMaterial law;

  DeckMaterial(Block block, Reading reading, NodalTemperatures temperatures) {
    this.block = block;
    this.reading = reading;
    this.temperatures = temperatures;
    List<Block> laws =
        block.options.stream()
            .filter(
                option ->
                    option.is(
                        "ELASTIC",
                        "HYPERELASTIC",
                        "HYPERFOAM",
                        "DEFORMATIONPLASTICITY",
                        "USERMATERIAL"))
            .toList();
    Optional<Block> other =
        laws.stream()
            .skip(1)
            .findFirst()
            .or(
                () ->
                    block
                        .option("PLASTIC")
                        .filter(unused -> !laws.isEmpty() && !laws.get(0).is("ELASTIC")));
    if (other.isPresent()) {
      throw other
          .get()
          .error(
              "a material cannot have both " + laws.get(0).title() + " and " + other.get().title());
    }
    userLaw = block.option("USERMATERIAL").map(option -> UserMaterials.read(block, option));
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
    return rubberOption().isPresent() || userLaw.filter(EnergyLaw::isHyperelastic).isPresent();
  }

  private Optional<Block> rubberOption() {
    return block.option("HYPERELASTIC").or(() -> block.option("HYPERFOAM"));
  }

  /** Returns the data of a ply. Those of a rubber are its moduli at rest. */
  MaterialData inShell() {
    if (!isHyperelastic()) {
      return data();
    }
    Moduli.Initial initial = Moduli.atRest(withoutData());
    return MaterialData.elastic(
        2 * initial.shear() * (1 + initial.poissonsRatio()), initial.poissonsRatio());
  }

  /** Returns whether it is elastic or plastic, and neither a rubber nor a user's. */
  boolean hasData() {
    return !isHyperelastic() && userLaw.isEmpty();
  }

  /** Returns infinity if there is none, or if it depends on the temperature. */
  double yieldStress() {
    return block.option("PLASTIC").isPresent()
            && data().plasticity() instanceof Plasticity.Flow rule
            && rule.size().temperatures().length == 1
        ? rule.size().stresses()[0][0]
        : Double.POSITIVE_INFINITY;
  }

  boolean isLinear() {
    return hasData()
        && block.option("PLASTIC").isEmpty()
        && block.option("DEFORMATIONPLASTICITY").isEmpty();
  }

  /** Returns whether it is Hooke's isotropic law and no more. */
  boolean isPlain() {
    return hasData() && data().isLinear() && data().isIsotropic();
  }

  MaterialData data() {
    refuse("USERMATERIAL", "solids and bars");
    refuse("HYPERELASTIC", "solids, membranes and shells");
    refuse("HYPERFOAM", "solids, membranes and shells");
    if (data == null) {
      data =
          block
              .option("DEFORMATIONPLASTICITY")
              .map(this::deformationPlasticity)
              .orElseGet(this::elastoplastic);
    }
    return data;
  }

  private MaterialData elastoplastic() {
    Block option =
        block
            .option("ELASTIC")
            .orElseThrow(
                () -> block.error("the material " + block.required("NAME") + " has no *ELASTIC"));
    String type = option.choice("TYPE", "ISO").substring(0, 3);
    Elasticity.Kind kind =
        Stream.of(Elasticity.Kind.values())
            .filter(known -> known.name().startsWith(type))
            .findFirst()
            .orElseThrow();
    String layout =
        switch (kind) {
          case ISOTROPIC -> "Young's modulus, Poisson's ratio";
          case LAMINA -> "E1, E2, nu12, G12, G13, G23";
          case ENGINEERING_CONSTANTS -> "E1, E2, E3, nu12, nu13, nu23, G12, G13, G23";
          case ORTHOTROPIC, ANISOTROPIC -> "D1111, D1122, D2222 and so on";
        };
    TemperatureTable constants =
        MaterialTables.read(
            option,
            kind.count,
            layout,
            row -> Elasticity.requireStable(kind, completed(kind, row)));
    Optional<Block> plastic = block.option("PLASTIC");
    if (plastic.isPresent() && (kind != Elasticity.Kind.ISOTROPIC || !expansion().isIsotropic())) {
      throw plastic.get().error("*PLASTIC needs an isotropic material");
    }
    double least = Arrays.stream(constants.rows()).mapToDouble(row -> row[0]).min().orElseThrow();
    return new MaterialData(
        new Elasticity(kind, temperatures.reduced(constants)),
        plastic
            .map(
                given ->
                    new PlasticityReader(given, block.option("CYCLICHARDENING"), least, reading)
                        .read())
            .orElse(null),
        expansion(),
        List.of());
  }

  /** A lamina in plane stress needs no transverse shear moduli. Blank ones become G12. */
  private static double[] completed(Elasticity.Kind kind, double[] row) {
    for (int k = 4; kind == Elasticity.Kind.LAMINA && k < 6; k++) {
      row[k] = row[k] == 0 ? row[3] : row[k];
    }
    return row;
  }

  private MaterialData deformationPlasticity(Block option) {
    TemperatureTable table =
        temperatures.reduced(
            MaterialTables.read(
                option,
                5,
                "Young's modulus, Poisson's ratio, yield stress, exponent, offset",
                row -> {
                  Moduli.shear(row[0], row[1]);
                  InvalidModelException.requirePositive(
                      "each of the yield stress, the offset and the exponent less 1",
                      Math.min(Math.min(row[2], row[4]), row[3] - 1));
                }));
    TemperatureTable power =
        new TemperatureTable(
            table.temperatures(),
            Arrays.stream(table.rows())
                .map(row -> Arrays.copyOfRange(row, 2, 5))
                .toArray(double[][]::new));
    return new MaterialData(
        new Elasticity(Elasticity.Kind.ISOTROPIC, table),
        new Plasticity.Deformation(power),
        expansion(),
        List.of());
  }

  /** Without a *TEMPERATURE, nothing expands. */
  Expansion expansion() {
    return block
        .option("EXPANSION")
        .filter(unused -> temperatures.isHeated)
        .map(
            option ->
                new Expansion(
                    MaterialTables.read(
                        option,
                        option.choice("TYPE", "ISO").startsWith("ISO") ? 1 : 3,
                        "the coefficients of expansion",
                        row -> {}),
                    option.has("ZERO") ? option.value("ZERO").number(0, "ZERO") : 0))
        .orElse(Expansion.NONE);
  }

  Optional<Strength> strength() {
    return block
        .option("FAILSTRESS")
        .map(
            option ->
                option.place.blame(
                    () ->
                        Strength.of(
                            MaterialTables.constants(
                                option,
                                7,
                                "five stress limits, the cross term, the biaxial limit"))));
  }

  /** Returns the law for a bar that has its own measure of strain. */
  UniaxialMaterial uniaxial() {
    if (userLaw.isPresent()) {
      requireCold();
      return userLaw(UniaxialMaterial.class, "bars");
    }
    MaterialData given = data();
    if (given.isLinear() && given.isIsotropic()) {
      return new Elastic(given.youngsModulus());
    }
    if (!given.isThermal()
        && given.plasticity() instanceof Plasticity.Flow rule
        && rule.size().temperatures().length == 1
        && block
            .option("PLASTIC")
            .orElseThrow()
            .choice("HARDENING", "ISOTROPIC")
            .equals("ISOTROPIC")) {
      return Elastoplastic.tabular(
          given.youngsModulus(), rule.size().strains()[0], rule.size().stresses()[0]);
    }
    throw new InvalidModelException(
        "with STRAIN=, or in an element of a plugin, a bar takes *ELASTIC and isotropic hardening"
            + " alone, and no heat");
  }

  /** Returns a rubber or a user's law. */
  SolidMaterial withoutData() {
    if (law == null) {
      law =
          userLaw.isPresent()
              ? userLaw(SolidMaterial.class, "solids")
              : new RubberReader(rubberOption().orElseThrow(), reading).read();
    }
    if (law instanceof SplitMaterial rubber
        && EnergyLaw.isHyperelastic(rubber)
        && expansion().isIsotropic()) {
      return expansion().equals(Expansion.NONE) ? law : new Expanding(rubber, expansion());
    }
    requireCold();
    return law;
  }

  private void requireCold() {
    if (!expansion().equals(Expansion.NONE)) {
      throw block
          .option("EXPANSION")
          .orElseThrow()
          .error(
              "this *EXPANSION is not supported: a user's material or a foam takes none, and a"
                  + " rubber an isotropic one");
    }
  }

  StVenantKirchhoff hooke() {
    if (!data().isLinear() || !data().isIsotropic()) {
      throw new InvalidModelException(
          "this element takes a material that is isotropic and elastic, and has no heat");
    }
    return new StVenantKirchhoff(data().youngsModulus(), data().poissonsRatio());
  }

  /** The mass is that at the first temperature. */
  OptionalDouble density() {
    return block.option("DENSITY").filter(option -> !option.lineList().isEmpty()).stream()
        .mapToDouble(option -> MaterialTables.read(option, 1, "density", row -> {}).rows()[0][0])
        .findFirst();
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
