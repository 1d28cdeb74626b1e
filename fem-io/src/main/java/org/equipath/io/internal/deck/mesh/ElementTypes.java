package org.equipath.io.internal.deck.mesh;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.equipath.element.ElementProvider;
import org.equipath.element.ElementType;
import org.equipath.element.Shape;
import org.equipath.elements.internal.structure.BuiltInTypes;
import org.equipath.io.InputException;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.Spelling;
import org.equipath.problem.InvalidModelException;

/** The element types on the class path, by their deck names. */
public final class ElementTypes {
  /** Types that only serve a rigid body or a coupling. */
  private static final Map<String, Shape> BOUNDARY_ONLY =
      Map.ofEntries(
          Map.entry("R3D3", Shape.TRIANGLE3),
          Map.entry("R3D4", Shape.QUAD4),
          Map.entry("R2D2", Shape.LINE2),
          Map.entry("RB2D2", Shape.LINE2),
          Map.entry("RB3D2", Shape.LINE2),
          Map.entry("DCOUP2D", Shape.POINT),
          Map.entry("DCOUP3D", Shape.POINT));

  private final Map<String, ElementType> types = new TreeMap<>();
  private final Set<String> builtin = new HashSet<>();

  public ElementTypes() {
    for (ElementProvider provider : ServiceLoader.load(ElementProvider.class)) {
      for (ElementType type : provider.types()) {
        if (types.put(Spelling.squeezed(type.name()), type) != null) {
          throw new InputException("two element providers define the type " + type.name());
        }
        if (BuiltInTypes.comeFrom(provider)) {
          builtin.add(type.name());
        }
      }
    }
    BOUNDARY_ONLY.forEach((name, shape) -> types.putIfAbsent(name, unsupported(name, shape)));
  }

  static ElementType unsupported(String name, Shape shape) {
    return new ElementType(
        name,
        shape,
        section -> {
          throw new InvalidModelException("the element type " + name + " is not supported");
        });
  }

  public Optional<ElementType> find(String name) {
    return Optional.ofNullable(types.get(name));
  }

  ElementType get(String name) {
    return requireNonNull(types.get(name), "types are vetted before they are used");
  }

  /** Gmsh calls every surface a CPS, so for those the section says what is meant. */
  ElementType forSection(ElementType type, Block section) {
    int nodes = type.shape().nodeCount();
    if (type.name().matches("CPS\\d|M3D9")
        && section.is("SHELLSECTION", "SHELLGENERALSECTION", "MEMBRANESECTION")) {
      return get(section.is("MEMBRANESECTION") ? "M3D" + nodes : nodes == 9 ? "S9R5" : "S" + nodes);
    }
    return type;
  }

  public boolean isPlugin(String name) {
    return types.containsKey(name) && !builtin.contains(name) && !BOUNDARY_ONLY.containsKey(name);
  }

  /** A real type that we lack gets no suggestion, since any other would change the model. */
  public String hint(String name) {
    if (name.matches(
        "(B[23]\\d|C3D(6|15)|[CD]?CAX\\d|[FD]C?[23]D\\d+|M3D\\d|S\\d|CP[SE]\\d|C3D(4|8|10|20))[RHIMT5]*")) {
      return "";
    }
    return Spelling.hint(
        name, types.keySet().stream().filter(known -> !BOUNDARY_ONLY.containsKey(known)).toList());
  }
}
