package org.equipath.element;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.equipath.material.SolidMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.problem.InvalidModelException;

/**
 * A section of a deck with its material, as an element type reads it. Implemented by Equipath only.
 *
 * <p>A method throws {@link InvalidModelException} if the deck lacks what is asked for, and the
 * reader adds the file and line. A parameter that the element never asks for is refused.
 */
public interface Section {
  /** Returns the keyword in upper case, such as {@code SOLID SECTION}. */
  String keyword();

  /** Returns a parameter of the keyword line, in upper case. */
  Optional<String> parameter(String name);

  /** Returns a number of the data lines, both counted from 0; empty if it is blank or absent. */
  OptionalDouble number(int line, int field);

  /** Returns the number of data lines, blank ones among them included. */
  default int lineCount() {
    return (int)
        IntStream.iterate(0, line -> number(line, 0).isPresent(), line -> line + 1).count();
  }

  /** Returns a number of a keyword that follows the section, such as TRANSVERSE SHEAR STIFFNESS. */
  OptionalDouble option(String keyword, int field);

  /** Turns a direction from the axes of the section's part into those of the model. */
  double[] direction(double... inPart);

  /** Returns the material as a law between one strain and one stress. */
  UniaxialMaterial uniaxialMaterial();

  /** Returns the material as a law for solids. */
  SolidMaterial solidMaterial();

  /** Returns Young's modulus of a material that is linear elastic. */
  double youngsModulus();

  /** Returns Poisson's ratio of a material that is linear elastic. */
  double poissonsRatio();
}
