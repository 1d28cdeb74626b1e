/**
 * A few eigenpairs of K φ = μ B φ, by the Rayleigh–Ritz method on a block Krylov space of K⁻¹B. The
 * matrices are known only as operators, through a {@link org.equipath.eigen.internal.Pencil}.
 */
@NullMarked
package org.equipath.eigen.internal;

import org.jspecify.annotations.NullMarked;
