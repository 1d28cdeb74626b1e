package org.equipath.io.internal.deck.syntax;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;

/** Finds the files that a deck names. */
public final class NamedFiles {
  private NamedFiles() {}

  /**
   * Looks beside the file that has the line, then beside the deck. A name from Windows is then
   * tried in any letter case, and without its drive and more and more of its folders.
   */
  public static Optional<Path> find(String name, Place place, Path deck) {
    List<String> parts = List.of(name.split("[/\\\\]+", -1));
    List<Path> neighbours = List.of(place.file(), deck);
    try {
      Optional<Path> exact =
          Stream.of(name, name.replace('\\', '/'))
              .flatMap(spelling -> neighbours.stream().map(file -> file.resolveSibling(spelling)))
              .filter(Files::isRegularFile)
              .findFirst();
      if (exact.isPresent()) {
        return exact;
      }
      int mostDropped = name.matches("([A-Za-z]:|\\\\\\\\).*") ? parts.size() - 1 : 0;
      for (int dropped = 0; dropped <= mostDropped; dropped++) {
        for (Path file : neighbours) {
          List<String> rest = parts.subList(dropped, parts.size());
          Optional<Path> near =
              inAnyCase(file.resolveSibling(""), rest).filter(Files::isRegularFile);
          if (near.isPresent()) {
            place.warn("there is no file {}, so {} is taken.", Spelling.quoted(name), near.get());
            return near;
          }
        }
      }
      return Optional.empty();
    } catch (InvalidPathException e) {
      throw place.error(Spelling.quoted(name) + " is not a file name here: " + e.getReason());
    }
  }

  private static Optional<Path> inAnyCase(Path folder, List<String> parts) {
    Path path = folder;
    for (String part : parts) {
      String[] names =
          path.toAbsolutePath().toFile().list((unused, other) -> other.equalsIgnoreCase(part));
      if (part.equals("..") || part.equals(".")) {
        path = path.resolve(part);
      } else if (names != null && names.length == 1) {
        path = path.resolve(names[0]);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(path);
  }
}
