package example;

import java.util.List;
import org.equipath.material.MaterialProvider;
import org.equipath.material.MaterialType;

/** Gives decks the law SATURATING, whose constants are the modulus and the strength. */
public final class Materials implements MaterialProvider {
  @Override
  public List<MaterialType> types() {
    return List.of(new MaterialType("SATURATING", 2, c -> new Saturating(c[0], c[1])));
  }
}
