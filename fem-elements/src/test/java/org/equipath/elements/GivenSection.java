package org.equipath.elements;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equipath.element.Element;
import org.equipath.element.ElementType;
import org.equipath.elements.internal.catalog.StandardElements;
import org.equipath.elements.internal.energy.Dielectric;
import org.equipath.elements.internal.law.Laws;
import org.equipath.elements.internal.law.StressState;
import org.equipath.elements.internal.solid.PlaneStress;
import org.equipath.elements.internal.structure.properties.LayUp;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.Plasticity;
import org.equipath.elements.internal.structure.properties.Ply;
import org.equipath.elements.internal.structure.properties.SectionData;
import org.equipath.elements.internal.structure.properties.YieldCurve;
import org.equipath.material.SolidMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.materials.Elastic;
import org.equipath.materials.StVenantKirchhoff;

/** A section that is given in Java, from which the catalog makes elements by their names. */
record GivenSection(
    String keyword,
    Map<String, String> parameters,
    List<double[]> lines,
    MaterialData data,
    Map<String, double[]> extras)
    implements SectionData {
  static final double E = 200;
  static final double NU = 0.25;
  static final double G = 80;
  static final double YIELD = 0.002;
  static final MaterialData ELASTIC = MaterialData.elastic(E, NU);
  static final MaterialData PLASTIC =
      ELASTIC.with(
          new Plasticity.Flow(
              YieldCurve.of(new double[] {0}, new double[] {YIELD}), YieldCurve.ZERO));
  private static final List<ElementType> TYPES = new StandardElements().types();

  static GivenSection beam(String kind, MaterialData data, double... sizes) {
    return new GivenSection(
        "BEAM SECTION", Map.of("SECTION", kind), List.<double[]>of(sizes), data, Map.of());
  }

  /**
   * Returns a section that suits a type. It gives a plane element the thickness 0.1, and a line the
   * area 0.1.
   */
  static GivenSection suiting(String type, MaterialData data) {
    return type.startsWith("B")
        ? beam("RECT", data, 0.5, 0.2)
        : new GivenSection(
            type.startsWith("S") ? "SHELL SECTION" : "SOLID SECTION",
            Map.of(),
            List.<double[]>of(new double[] {0.1}),
            data,
            Map.of());
  }

  GivenSection with(String parameter, String value) {
    Map<String, String> all = new HashMap<>(parameters);
    all.put(parameter, value);
    return new GivenSection(keyword, all, lines, data, extras);
  }

  GivenSection withOption(String option, double... numbers) {
    return new GivenSection(keyword, parameters, lines, data, Map.of(option, numbers));
  }

  Element element(String type) {
    return TYPES.stream()
        .filter(known -> known.name().equals(type))
        .findFirst()
        .orElseThrow()
        .factory()
        .apply(this);
  }

  @Override
  public Optional<String> parameter(String name) {
    return Optional.ofNullable(parameters.get(name));
  }

  @Override
  public OptionalDouble number(int line, int field) {
    return field < fieldCount(line)
        ? OptionalDouble.of(lines.get(line)[field])
        : OptionalDouble.empty();
  }

  @Override
  public int fieldCount(int line) {
    return line < lines.size() ? lines.get(line).length : 0;
  }

  @Override
  public OptionalDouble option(String option, int field) {
    return options(option).stream().flatMapToDouble(Arrays::stream).skip(field).findFirst();
  }

  @Override
  public Optional<double[]> options(String option) {
    return Optional.ofNullable(extras.get(option));
  }

  @Override
  public double[] direction(double... inPart) {
    return inPart;
  }

  @Override
  public UniaxialMaterial uniaxialMaterial() {
    return new Elastic(youngsModulus());
  }

  @Override
  public SolidMaterial solidMaterial() {
    return materialData().isEmpty()
        ? new StVenantKirchhoff(youngsModulus(), poissonsRatio())
        : Laws.onGreenStrain(data, StressState.SOLID, Orientation.NONE);
  }

  @Override
  public SolidMaterial planeMaterial() {
    return materialData().isEmpty()
        ? new PlaneStress(solidMaterial())
        : Laws.onGreenStrain(data, StressState.PLANE, Orientation.NONE);
  }

  @Override
  public double youngsModulus() {
    return data.youngsModulus();
  }

  @Override
  public double poissonsRatio() {
    return data.poissonsRatio();
  }

  @Override
  public Optional<MaterialData> materialData() {
    return data.isLinear() && data.isIsotropic() ? Optional.empty() : Optional.of(data);
  }

  @Override
  public Optional<LayUp> layUp(double offset) {
    return materialData()
        .map(
            given ->
                new Ply(
                    lines.get(0)[0],
                    given,
                    5,
                    false,
                    Orientation.NONE,
                    0,
                    Optional.empty(),
                    Optional.empty()))
        .map(ply -> new LayUp(List.of(ply), Orientation.NONE, offset, null, null));
  }

  @Override
  public Map<Integer, double[]> stressesByPoint() {
    return Map.of();
  }

  @Override
  public Continuum.Coupling dielectric() {
    return new Dielectric(3, new double[3][3], new double[3][6]);
  }
}
