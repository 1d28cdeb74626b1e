package org.equipath.elements.internal.section;

import java.util.Map;
import java.util.Optional;
import org.equipath.element.Section;
import org.equipath.elements.internal.law.Dielectric;
import org.equipath.elements.internal.law.MaterialData;
import org.equipath.material.SolidMaterial;

/** What the built-in elements read from a section of a deck, beyond what any element can. */
public interface SectionData extends Section {
  static SectionData of(Section section) {
    return (SectionData) section;
  }

  /** Returns the material unless it is a rubber, a user's, or Hooke's isotropic law and no more. */
  Optional<MaterialData> materialData();

  /** Returns the material as a law in plane stress. */
  SolidMaterial planeMaterial();

  /** Returns the wall of a shell, unless it is one plain elastic layer. */
  Optional<LayUp> layUp(double offset);

  /** Returns the stress at each section point that has one, by its number from 1. */
  Map<Integer, double[]> stressesByPoint();

  /** Returns all the numbers of a keyword that follows the section, if it is there. */
  Optional<double[]> options(String keyword);

  /** Returns how many numbers a data line has. */
  int fieldCount(int line);

  Dielectric dielectric();
}
