package org.equipath.material;

import java.util.function.Function;

/**
 * A material as decks know it. A *MATERIAL with *USER MATERIAL gets the type whose name its own
 * NAME begins with, as in CalculiX.
 *
 * @param name the beginning of the material's NAME, in any case
 * @param constants how many numbers the data lines hold
 * @param factory makes a {@link SolidMaterial} or a {@link UniaxialMaterial} from those numbers
 */
public record MaterialType(String name, int constants, Function<double[], Material> factory) {}
