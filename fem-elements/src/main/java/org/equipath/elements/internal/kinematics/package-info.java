/**
 * The kernel that shells and beams share. Their strains are all scalar products of vectors that the
 * nodes carry along. So an element only lists its strains and their stiffnesses in a {@link
 * org.equipath.elements.internal.kinematics.StrainEnergy}, and the kernel derives forces and
 * tangent. Such strains vanish under any rigid motion, and do not depend on the path.
 */
@NullMarked
package org.equipath.elements.internal.kinematics;

import org.jspecify.annotations.NullMarked;
