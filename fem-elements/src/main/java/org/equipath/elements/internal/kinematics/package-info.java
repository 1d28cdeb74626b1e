/**
 * Space beams and shells. Not for use from outside.
 *
 * <p>Their strains are all scalar products of vectors that the nodes carry along. So an element
 * only lists its strains and their stiffnesses, and {@link
 * org.equipath.elements.internal.structural.EnergyKernel} derives forces and tangent. Such strains
 * are exact under any rigid motion, and do not depend on the path.
 */
@NullMarked
package org.equipath.elements.internal.kinematics;

import org.jspecify.annotations.NullMarked;
