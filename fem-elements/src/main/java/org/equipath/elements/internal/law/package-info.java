/**
 * Plasticity, anisotropy and heat. Each law is written once, for solids, plane stress and fibres.
 */
@NullMarked
package org.equipath.elements.internal.law;

import org.jspecify.annotations.NullMarked;
