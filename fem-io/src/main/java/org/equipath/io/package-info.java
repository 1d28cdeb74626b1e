/**
 * Reads keyword decks ({@link org.equipath.io.Deck}) and Gmsh meshes ({@link
 * org.equipath.io.GmshMesh}), and writes results ({@link org.equipath.io.ResultWriter}). Whatever
 * is wrong with a file comes as an {@link org.equipath.io.InputException} that names the place.
 */
@NullMarked
package org.equipath.io;

import org.jspecify.annotations.NullMarked;
