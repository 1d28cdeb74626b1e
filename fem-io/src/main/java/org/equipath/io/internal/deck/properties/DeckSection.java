package org.equipath.io.internal.deck.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementType;
import org.equipath.element.Shape;
import org.equipath.elements.internal.beam.BeamSections;
import org.equipath.elements.internal.energy.Dielectric;
import org.equipath.elements.internal.law.Laws;
import org.equipath.elements.internal.law.StressState;
import org.equipath.elements.internal.section.CrossSections;
import org.equipath.elements.internal.solid.PlaneStress;
import org.equipath.elements.internal.structure.properties.Expansion;
import org.equipath.elements.internal.structure.properties.LayUp;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.SectionData;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.deck.syntax.Names;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;
import org.equipath.material.SolidMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.model.internal.SectionStrength;

/** A section block, as element types read it. */
public final class DeckSection implements SectionData {
  /** What a section may name. */
  record Surroundings(
      Names<DeckMaterial> materials, Orientations orientations, NodalTemperatures temperatures) {}

  private final Block block;
  private final List<DataLine> lines;
  private final Surroundings surroundings;

  /**
   * The initial stresses that its law holds, by the number of their point; 0 stands for all points.
   */
  private final Map<Integer, double[]> stresses;

  private final UnaryOperator<double[]> placement;
  private final Optional<DeckMaterial> material;

  /** These are read elsewhere, or do nothing in a static analysis. */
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
              "ZERO",
              "COMPOSITE",
              "SYMMETRIC",
              "LAYUP"));

  DeckSection(
      Block block,
      List<DataLine> lines,
      Surroundings surroundings,
      UnaryOperator<double[]> placement,
      Map<Integer, double[]> stresses) {
    this.surroundings = surroundings;
    this.stresses = stresses;
    this.placement = placement;
    this.block = block;
    material =
        block.has("MATERIAL")
            ? Optional.of(
                surroundings.materials().one("material", block.required("MATERIAL"), block.place))
            : Optional.empty();
    this.lines = lines;
    if (block.is("SOLIDSECTION")) {
      used.add("OFFSET");
    }
  }

  /** Returns this section with initial stresses in its law. */
  DeckSection with(Map<Integer, double[]> byPoint) {
    return new DeckSection(block, lines, surroundings, placement, byPoint);
  }

  private ShellSections shell() {
    return new ShellSections(block, lines, surroundings.materials(), surroundings.orientations());
  }

  List<DeckMaterial> materials() {
    return ShellSections.isShell(block) && block.has("COMPOSITE")
        ? shell().plyLines().stream().map(shell()::material).toList()
        : material.stream().toList();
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
    return new DeckSection(block, changed, surroundings, axes, stresses);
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
    return materials().stream().anyMatch(DeckMaterial::isHyperelastic);
  }

  /** Takes the element that was made of this section. */
  public SectionStrength traits(Element element) {
    return new SectionStrength(
        materials().stream()
            .mapToDouble(DeckMaterial::yieldStress)
            .min()
            .orElse(Double.POSITIVE_INFINITY),
        isBeam() ? BeamSections.outline(element, this) : null);
  }

  public boolean isLinear() {
    return materials().stream().allMatch(DeckMaterial::isLinear) && !block.has("NONLINEAR");
  }

  /** Returns the volume for each unit of an element's length, area or volume. */
  public double volumeFactor(DeckMesh.Member member) {
    Shape shape = member.shape();
    if (block.is("SPRING")) {
      return 0;
    }
    if (ShellSections.isShell(block)) {
      return shell().hasNumbers()
          ? 1
          : shell().plyLines().stream().mapToDouble(ShellSections::thickness).sum();
    }
    if (!isBeam()) {
      return shape.dimension() == 3 || member.isRing() ? 1 : number(0, 0).orElse(1);
    }
    return CrossSections.read(this, true).profile().area();
  }

  public boolean isBeam() {
    return block.is("BEAMSECTION", "BEAMGENERALSECTION");
  }

  /** The DENSITY of a shell section is a mass per area, on top of that of its plies. */
  public OptionalDouble density() {
    OptionalDouble given =
        block.has("DENSITY") ? block.value("DENSITY").optional(0) : OptionalDouble.empty();
    if (!ShellSections.isShell(block) || shell().hasNumbers()) {
      return given.isPresent() ? given : material.map(DeckMaterial::density).orElse(given);
    }
    List<DataLine> plies = shell().plyLines();
    double thickness = plies.stream().mapToDouble(ShellSections::thickness).sum();
    return given.isEmpty() && materials().stream().anyMatch(ply -> ply.density().isEmpty())
        ? given
        : OptionalDouble.of(
            given.orElse(0) / thickness
                + plies.stream()
                    .mapToDouble(
                        ply ->
                            ShellSections.thickness(ply)
                                / thickness
                                * shell().material(ply).density().orElse(0))
                    .sum());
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
    return material().isPlain()
        ? material().hooke()
        : materialData()
            .map(data -> Laws.onGreenStrain(data, StressState.SOLID, orientation(data)))
            .orElseGet(material()::withoutData);
  }

  @Override
  public SolidMaterial planeMaterial() {
    return materialData()
        .map(data -> Laws.onGreenStrain(data, StressState.PLANE, orientation(data)))
        .orElseGet(() -> new PlaneStress(solidMaterial()));
  }

  private Orientation orientation(MaterialData data) {
    return data.isIsotropic() ? Orientation.NONE : orientation();
  }

  private Orientation orientation() {
    return block.has("ORIENTATION")
        ? surroundings
            .orientations()
            .named(block.required("ORIENTATION"), block.place, block.is("MEMBRANESECTION"))
        : Orientation.NONE;
  }

  @Override
  public Dielectric dielectric() {
    Block given = material().block;
    boolean isDirected =
        given.option("PIEZOELECTRIC").isPresent()
            || given
                .option("DIELECTRIC")
                .filter(option -> !option.choice("TYPE", "ISO").equals("ISO"))
                .isPresent();
    Orientation axes = isDirected ? orientation() : Orientation.NONE;
    if (!axes.isUniform()) {
      throw block.error(
          "a piezoelectric or an anisotropic dielectric takes a rectangular *ORIENTATION only");
    }
    return DielectricReader.read(given, axes.inSolid(new double[3]), this::solidMaterial);
  }

  /** Returns the magnetization at each place, in global axes, if the section has one. */
  public Optional<UnaryOperator<double[]>> magnetization() {
    return materials().stream()
        .flatMap(ply -> ply.block.option("MAGNETIZATION").stream())
        .findFirst()
        .map(
            option -> {
              if (materials().size() > 1) {
                throw block.error("*MAGNETIZATION is not supported in a COMPOSITE");
              }
              double[] own = MaterialTables.constants(option, 3, "M1, M2, M3");
              Orientation axes = orientation();
              return position -> Axes.combine(axes.inSolid(position), own);
            });
  }

  @Override
  public Optional<MaterialData> materialData() {
    if (hasOwnModuli()) {
      double expansion = surroundings.temperatures().isHeated ? moduli().optional(2).orElse(0) : 0;
      return expansion == 0
          ? Optional.empty()
          : Optional.of(
              MaterialData.elastic(youngsModulus(), poissonsRatio())
                  .with(new Expansion(TemperatureTable.constant(expansion), 0)));
    }
    int last = isBeam() ? 0 : InitialStresses.MOST_POINTS;
    return material
        .filter(given -> given.hasData() && !given.isPlain())
        .map(given -> stressed(given.data(), last));
  }

  /** Takes the number of the last point that the law has. */
  private MaterialData stressed(MaterialData data, int last) {
    double[] even = stresses.getOrDefault(0, new double[6]);
    return stresses.isEmpty()
        ? data
        : data.withInitialStresses(
            stressesByPoint().isEmpty() || last == 0
                ? List.of(even)
                : IntStream.rangeClosed(1, last)
                    .mapToObj(point -> stresses.getOrDefault(point, even))
                    .toList());
  }

  @Override
  public Map<Integer, double[]> stressesByPoint() {
    Map<Integer, double[]> byPoint = new HashMap<>(stresses);
    byPoint.remove(0);
    return byPoint;
  }

  @Override
  public Optional<LayUp> layUp(double offset) {
    boolean isPlain =
        material.filter(given -> given.isPlain() && given.strength().isEmpty()).isPresent()
            && stresses.isEmpty()
            && block.options.isEmpty()
            && !block.has("COMPOSITE");
    return isPlain ? Optional.empty() : Optional.of(shell().layUp(offset, this::stressed));
  }

  @Override
  public Optional<double[]> options(String keyword) {
    return block
        .option(Spelling.squeezed(keyword))
        .map(
            option ->
                option.lineList().stream()
                    .flatMapToDouble(
                        line ->
                            IntStream.range(0, line.size())
                                .mapToDouble(k -> line.optional(k).orElse(0)))
                    .toArray());
  }

  @Override
  public int fieldCount(int line) {
    return line < lines.size() ? lines.get(line).size() : 0;
  }

  /** Returns whether a ply has a *FAIL STRESS. */
  public boolean canFail() {
    return ShellSections.isShell(block)
        && materials().stream().anyMatch(ply -> ply.strength().isPresent());
  }

  /** Returns the largest coefficient of expansion. */
  double expansion() {
    return hasOwnModuli()
        ? materialData().map(data -> data.expansion().largest()).orElse(0.0)
        : materials().stream().mapToDouble(ply -> ply.expansion().largest()).max().orElse(0);
  }

  /** An element of a plugin does not tell its material where a point lies. */
  void requireUniformMaterial(ElementType type) {
    boolean varies =
        expansion() > 0
            || materialData()
                .filter(
                    data ->
                        (surroundings.temperatures().exist()
                                && (data.isThermal() || data.plasticity() != null))
                            || !orientation(data).isUniform())
                .isPresent();
    if (varies) {
      throw block.error(
          "a "
              + type.name()
              + " is from a plugin, so it takes neither temperatures nor a cylindrical"
              + " orientation");
    }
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
