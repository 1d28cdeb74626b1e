package org.equipath.io.internal.deck;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.Structure;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.elements.internal.Superposed;
import org.equipath.io.internal.deck.constraints.Constraints;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.properties.NodalTemperatures;
import org.equipath.io.internal.text.Numbers;
import org.equipath.io.internal.text.Place;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.SectionStrength;
import org.equipath.problem.InvalidModelException;

/** The structure of a deck. */
record DeckStructure(
    Path file,
    DeckMesh mesh,
    Constraints constraints,
    NodalTemperatures temperatures,
    List<String> instances,
    BiFunction<String, Double, AnalysisDefinition> variants)
    implements Structure {
  @Override
  public ModelBuilder builder(boolean largeDisplacements) {
    ModelBuilder builder = Model.builder().nodeNames(mesh.nodes::name);
    for (int position = 0; position < mesh.nodes.count(); position++) {
      double[] x = mesh.coordinates(mesh.nodes.id(position));
      builder.node(mesh.nodes.id(position), x[0], x[1], x[2]);
    }
    IdentityHashMap<Element, Element> linearized = new IdentityHashMap<>();
    for (DeckMesh.Member member : mesh.members) {
      if (member.element != null) {
        Element element =
            member.stress == null ? member.element : new Superposed(member.element, member.stress);
        add(
            builder,
            member,
            largeDisplacements
                ? element
                : linearized.computeIfAbsent(element, Element::linearized));
      }
    }
    constraints.addTo(builder, largeDisplacements);
    Definition.of(builder).describeSections(traits());
    keepSpringsInPlane(builder);
    temperatures.addTo(Definition.of(builder));
    return builder;
  }

  /** They are found when results first ask, and shared like the elements. */
  private IntFunction<SectionStrength> traits() {
    SectionStrength[] byPosition = new SectionStrength[mesh.members.size()];
    IdentityHashMap<Element, SectionStrength> known = new IdentityHashMap<>();
    return id -> {
      int position = mesh.elements.position(id);
      if (position < 0) {
        return SectionStrength.NONE;
      }
      if (byPosition[position] == null) {
        DeckMesh.Member member = mesh.members.get(position);
        synchronized (known) {
          byPosition[position] =
              known.computeIfAbsent(
                  requireNonNull(member.element), requireNonNull(member.section)::traits);
        }
      }
      return byPosition[position];
    };
  }

  private void add(ModelBuilder builder, DeckMesh.Member member, Element element) {
    try {
      builder.element(member.id, element, member.nodes);
    } catch (InvalidModelException e) {
      throw member.place.error(
          String.valueOf(e.getMessage())
              .replace("element " + member.id, "element " + mesh.elements.name(member.id)));
    }
  }

  /** A SPRINGA has a DOF 3, which nothing holds in a plane model. */
  private void keepSpringsInPlane(ModelBuilder builder) {
    if (mesh.dimension() == 2) {
      mesh.members.stream()
          .filter(member -> member.element != null && member.type.name().equals("SPRINGA"))
          .forEach(
              spring -> Arrays.stream(spring.nodes).forEach(node -> builder.fix(node, Field.U3)));
    }
  }

  @Override
  public int node(String name) {
    return mesh.nodes.one(scope(name), name, new Place(file, 0));
  }

  @Override
  public AnalysisDefinition with(String parameter, double value) {
    return variants.apply(parameter, value);
  }

  @Override
  public int[] nodes(String name) {
    return mesh.nodes.resolve(scope(name), name, new Place(file, 0));
  }

  /** In a deck with one instance, its name may be left out. */
  private String scope(String name) {
    double number = Numbers.parse(name);
    boolean outside =
        Numbers.isInteger(number)
            ? mesh.nodes.find("", (int) number) > 0
            : mesh.nodes.hasSet(name) || name.contains(".");
    return outside || instances.size() != 1 ? "" : instances.get(0);
  }

  @Override
  public OptionalDouble mass() {
    double mass = 0;
    for (DeckMesh.Member member : mesh.members) {
      if (member.section != null && member.section.volumeFactor(member) > 0) {
        if (member.section.density().isEmpty()) {
          return OptionalDouble.empty();
        }
        mass +=
            member.section.density().getAsDouble()
                * member.section.volumeFactor(member)
                * Arrays.stream(member.rule().nodalMeasures(mesh.coordinates(member.nodes))).sum();
      }
    }
    return OptionalDouble.of(mass);
  }

  @Override
  public boolean hasLinearMaterials() {
    return mesh.members.stream()
        .map(member -> member.section)
        .distinct()
        .allMatch(section -> section == null || section.isLinear());
  }

  @Override
  public boolean canFail() {
    return mesh.members.stream()
        .map(member -> member.section)
        .distinct()
        .anyMatch(section -> section != null && section.canFail());
  }
}
