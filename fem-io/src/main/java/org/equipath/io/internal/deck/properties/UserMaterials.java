package org.equipath.io.internal.deck.properties;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.equipath.io.InputException;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.Spelling;
import org.equipath.material.Material;
import org.equipath.material.MaterialProvider;
import org.equipath.material.MaterialType;

/** Reads *USER MATERIAL, by the material types on the class path. */
final class UserMaterials {
  private UserMaterials() {}

  /** Of the types whose name the material's NAME begins with, the longest counts. */
  static Material read(Block material, Block option) {
    String name = Spelling.squeezed(material.required("NAME"));
    Map<String, MaterialType> types = new TreeMap<>();
    for (MaterialProvider provider : ServiceLoader.load(MaterialProvider.class)) {
      for (MaterialType type : provider.types()) {
        if (types.put(Spelling.squeezed(type.name()), type) != null) {
          throw new InputException("two material providers define the type " + type.name());
        }
      }
    }
    MaterialType type =
        types.entrySet().stream()
            .filter(known -> name.startsWith(known.getKey()))
            .map(Map.Entry::getValue)
            .reduce((shorter, longer) -> longer)
            .orElseThrow(
                () ->
                    option.error(
                        "*USER MATERIAL needs a plugin with a type that the name "
                            + Spelling.quoted(material.required("NAME"))
                            + " begins with"
                            + (types.isEmpty()
                                ? ". Give its jar with --plugin"
                                : ". The types are " + String.join(", ", types.keySet()))));
    double[] constants = constants(option, type);
    return option.place.blame(() -> type.factory().apply(constants));
  }

  /** A blank field is zero, as in Abaqus. */
  private static double[] constants(Block option, MaterialType type) {
    double[] given =
        option.lineList().stream()
            .flatMapToDouble(
                line ->
                    IntStream.range(0, line.size()).mapToDouble(i -> line.optional(i).orElse(0)))
            .toArray();
    int announced =
        option.has("CONSTANTS") ? option.value("CONSTANTS").integer(0, "CONSTANTS") : given.length;
    if (announced != type.constants() || given.length != announced) {
      throw option.error(
          "the material type "
              + type.name()
              + " takes "
              + type.constants()
              + " constants, but "
              + (announced != type.constants() ? announced : given.length)
              + " are given");
    }
    return given;
  }
}
