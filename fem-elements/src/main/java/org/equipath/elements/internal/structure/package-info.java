/**
 * The mechanics between a description of a structure and its model, in the words of no file format:
 * the laws of materials, the loads on members, initial stress, couplings, ties and cavities.
 *
 * <p>A reader describes what it has read, and the classes here turn that into elements, loads and
 * conditions. They refuse with an {@code InvalidModelException}, to which the reader adds the
 * place.
 */
@NullMarked
package org.equipath.elements.internal.structure;

import org.jspecify.annotations.NullMarked;
