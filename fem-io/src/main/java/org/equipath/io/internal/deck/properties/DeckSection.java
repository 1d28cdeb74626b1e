package org.equipath.io.internal.deck.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementType;
import org.equipath.element.Section;
import org.equipath.element.Shape;
import org.equipath.elements.internal.section.BeamSections;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;
import org.equipath.material.SolidMaterial;
import org.equipath.material.UniaxialMaterial;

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
              "SECTIONINTEGRATION",
              "CONTROLS",
              "NODALTHICKNESS",
              "LUMPED",
              "ZERO"));

  DeckSection(
      Block block,
      List<DataLine> lines,
      Optional<DeckMaterial> material,
      UnaryOperator<double[]> placement) {
    this.placement = placement;
    this.block = block;
    this.material = material;
    this.lines = lines;
    if (block.is("SOLIDSECTION")) {
      used.add("OFFSET");
    }
    hyperelastic = material.filter(DeckMaterial::isHyperelastic).isPresent();
  }

  /** Returns this section with the first numbers of a line replaced. */
  DeckSection with(int line, double[] numbers, UnaryOperator<double[]> axes) {
    List<DataLine> changed = new ArrayList<>(lines);
    while (changed.size() <= line) {
      changed.add(new DataLine(block.place, List.of()));
    }
    changed.set(
        line,
        new DataLine(
            block.place,
            Stream.concat(
                    Arrays.stream(numbers).mapToObj(Double::toString),
                    changed.get(line).fields().stream().skip(numbers.length))
                .toList()));
    return new DeckSection(block, changed, material, axes);
  }

  UnaryOperator<double[]> placement() {
    return placement;
  }

  Block block() {
    return block;
  }

  /** Makes the element, and refuses a parameter that it had no use for. */
  Element element(ElementType type) {
    Element element = block.place.blame(() -> type.factory().apply(this));
    for (String name : block.parameters.keySet()) {
      if (!used.contains(name)) {
        throw block.error(
            "the parameter " + block.spelled(name) + " means nothing to a " + type.name());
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
  public double volumeFactor(DeckMesh.Member member) {
    Shape shape = member.shape();
    if (block.is("SPRING")) {
      return 0;
    }
    if (!isBeam()) {
      return shape.dimension() == 3 || member.isRing() ? 1 : number(0, 0).orElse(1);
    }
    return BeamSections.profile(this, true).area();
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
  public int lineCount() {
    return lines.size();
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
    return Axes.turned(placement, inPart);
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

  private DataLine moduli() {
    if (lines.size() != 3) {
      throw block.error(
          "*BEAM GENERAL SECTION takes three lines: the section, a direction, then E and G");
    }
    return lines.get(2);
  }

  private DeckMaterial material() {
    return material.orElseThrow(() -> block.error(block.title() + " needs MATERIAL="));
  }
}
