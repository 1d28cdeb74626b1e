package org.equipath.io.internal.deck.properties;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.equipath.element.Element;
import org.equipath.element.ElementType;
import org.equipath.element.Section;
import org.equipath.element.Shape;
import org.equipath.elements.internal.section.BeamSections;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;
import org.equipath.material.SolidMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.problem.internal.Vectors;

/** A section block, as element types read it. */
public final class DeckSection implements Section {
  private final Block block;
  private final List<DataLine> lines;
  private final boolean hyperelastic;
  private final UnaryOperator<double[]> placement;
  private final Optional<DeckMaterial> material;

  /** An orientation does nothing to an isotropic material, nor the others to a static analysis. */
  private final Set<String> used =
      new HashSet<>(
          Set.of(
              "ELSET",
              "MATERIAL",
              "ORIENTATION",
              "TEMPERATURE",
              "POISSON",
              "DENSITY",
              "SECTIONINTEGRATION"));

  DeckSection(Block block, Optional<DeckMaterial> material, UnaryOperator<double[]> placement) {
    this.placement = placement;
    this.block = block;
    this.material = material;
    lines = block.lineList();
    hyperelastic = material.filter(DeckMaterial::isHyperelastic).isPresent();
  }

  /** Makes the element, and refuses a parameter that it had no use for. */
  Element element(ElementType type) {
    Element element = block.place.blame(() -> type.factory().apply(this));
    for (String name : block.parameters.keySet()) {
      if (!used.contains(name)) {
        throw block.error("the parameter " + name + " means nothing to a " + type.name());
      }
    }
    return element;
  }

  public boolean isHyperelastic() {
    return hyperelastic;
  }

  public boolean isLinear() {
    return material.map(DeckMaterial::isLinear).orElse(true) && !block.has("NONLINEAR");
  }

  /** Returns the volume for each unit of an element's length, area or volume. */
  public double volumeFactor(Shape shape) {
    if (block.is("SPRING")) {
      return 0;
    }
    if (block.is("SOLIDSECTION", "SHELLSECTION")) {
      return shape.dimension() == 3 ? 1 : number(0, 0).orElse(1);
    }
    return BeamSections.profile(this, true).area();
  }

  public boolean isShell() {
    return block.is("SHELLSECTION");
  }

  public boolean isBeam() {
    return block.is("BEAMSECTION", "BEAMGENERALSECTION");
  }

  public OptionalDouble density() {
    return block.has("DENSITY")
        ? block.value("DENSITY").optional(0)
        : material.map(DeckMaterial::density).orElse(OptionalDouble.empty());
  }

  @Override
  public String keyword() {
    return Keywords.title(block.keyword);
  }

  @Override
  public Optional<String> parameter(String name) {
    String key = Spelling.squeezed(name);
    used.add(key);
    return block.has(key) ? Optional.of(block.choice(key, "")) : Optional.empty();
  }

  @Override
  public OptionalDouble number(int line, int field) {
    return line < lines.size() ? lines.get(line).optional(field) : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble option(String keyword, int field) {
    return block
        .option(Spelling.squeezed(keyword))
        .map(option -> option.onlyLine().optional(field))
        .orElse(OptionalDouble.empty());
  }

  @Override
  public double[] direction(double... inPart) {
    return Vectors.minus(placement.apply(inPart), placement.apply(new double[3]));
  }

  @Override
  public UniaxialMaterial uniaxialMaterial() {
    return material().uniaxial();
  }

  @Override
  public SolidMaterial solidMaterial() {
    return material().solid();
  }

  @Override
  public double youngsModulus() {
    return hasOwnModuli()
        ? moduli().number(0, "Young's modulus")
        : material().hooke().youngsModulus();
  }

  @Override
  public double poissonsRatio() {
    return hasOwnModuli()
        ? youngsModulus() / (2 * moduli().number(1, "the shear modulus")) - 1
        : material().hooke().poissonsRatio();
  }

  private boolean hasOwnModuli() {
    return block.is("BEAMGENERALSECTION") && material.isEmpty();
  }

  /** The line of the moduli is the third, or the second where the direction is left blank. */
  private DataLine moduli() {
    if (lines.size() < 2 || lines.size() > 3) {
      throw block.error(
          "*BEAM GENERAL SECTION takes three lines: the section, a direction, then E and G");
    }
    return lines.get(lines.size() - 1);
  }

  private DeckMaterial material() {
    return material.orElseThrow(() -> block.error(block.title() + " needs MATERIAL="));
  }
}
