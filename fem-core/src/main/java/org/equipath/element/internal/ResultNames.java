package org.equipath.element.internal;

import java.util.List;

/**
 * The names of results that only the result files read. A name with a slash is not shown to users.
 */
public final class ResultNames {
  /** For each integration point of a solid: xx, yy, zz, xy, yz, xz. */
  public static final String POINT_STRESS = "points/stress";

  public static final String POINT_STRAIN = "points/strain";
  public static final String POINT_PLASTIC_STRAIN = "points/plastic_strain";
  public static final String NODAL_STRAIN = "nodes/strain";

  /** For each node of a shell: by how much the results of {@link #WALL} differ from their means. */
  public static final String WALL_DEVIATION = "nodes/wall";

  /** Each has the components 11, 22 and 12. */
  public static final List<String> WALL =
      List.of("membrane_force", "shell_moment", "stress_top", "stress_bottom");

  private ResultNames() {}

  public static boolean isInternal(String name) {
    return name.startsWith("points/") || name.startsWith("nodes/");
  }
}
