package org.equipath.io.internal.deck.properties;

import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.equipath.io.InputException;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.Spelling;
import org.equipath.material.Material;
import org.equipath.material.MaterialProvider;
import org.equipath.material.MaterialType;

/** Reads *USER MATERIAL, by the material types on the class path. */
final class UserMaterials {
  static final Keywords KEYWORDS =
      Keywords.optionsOf("MATERIAL", "USER MATERIAL: CONSTANTS=* TYPE=MECHANICAL UNSYMM");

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
    Optional<MaterialType> type =
        types.keySet().stream()
            .filter(name::startsWith)
            .reduce((shorter, longer) -> longer)
            .map(types::get);
    if (type.isEmpty()) {
      String known = String.join(", ", types.keySet());
      throw option.error(
          "*USER MATERIAL needs a plugin with a type that the name "
              + Spelling.quoted(material.required("NAME"))
              + " begins with"
              + (types.isEmpty() ? ". Give its jar with --plugin" : ". The types are " + known));
    }
    double[] constants = constants(option, type.get());
    return option.place.blame(() -> type.get().factory().apply(constants));
  }

  /** A blank field is zero, as in Abaqus. */
  private static double[] constants(Block option, MaterialType type) {
    double[] given = option.numbers();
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
