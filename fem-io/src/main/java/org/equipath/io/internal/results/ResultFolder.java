package org.equipath.io.internal.results;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equipath.io.InputException;

/**
 * A folder that one run holds. Its file .equipath lists what Equipath wrote there, which is all
 * that Equipath ever replaces or deletes, and a lock on that file keeps other runs out.
 */
public final class ResultFolder implements Closeable {
  private static final String REGISTER = ".equipath";
  private static final Pattern PLAIN_NAME = Pattern.compile("(shapes/)?(?!\\.+$)[^/\\\\:\\x00]+");

  /** A second channel on a locked file would release the lock when it is closed. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path directory;
  private final Path identity;
  private final FileChannel register;
  private final Set<String> own = new LinkedHashSet<>();

  /** Takes the folder, unless it is in use or has a file of one of these names that is not ours. */
  public ResultFolder(Path directory, List<String> names) throws IOException {
    this.directory = directory;
    if (!Files.exists(directory.resolve(REGISTER))) {
      names.forEach(this::requireOwn);
    }
    identity = Files.createDirectories(directory).toRealPath();
    if (!HELD.add(identity)) {
      throw inUse();
    }
    try {
      register =
          FileChannel.open(
              directory.resolve(REGISTER),
              StandardOpenOption.CREATE,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      HELD.remove(identity);
      throw e;
    }
    try {
      lockAndRead();
      names.forEach(this::requireOwn);
    } catch (IOException | InputException e) {
      close();
      throw e;
    }
  }

  /** Refuses before any work a directory that cannot be made. */
  public static Path requireUsable(Path directory) {
    Path existing = directory.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          "the results cannot go to "
              + directory
              + ": "
              + existing
              + " is not a writable directory");
    }
    return directory;
  }

  private void lockAndRead() throws IOException {
    if (register.tryLock() == null) {
      throw inUse();
    }
    byte[] text = new byte[Math.toIntExact(register.size())];
    register.read(ByteBuffer.wrap(text));
    new String(text, StandardCharsets.UTF_8)
        .lines()
        .filter(PLAIN_NAME.asMatchPredicate())
        .forEach(own::add);
  }

  private InputException inUse() {
    return new InputException(
        directory + " is in use by another run. Wait for it, or name another folder with -o");
  }

  private void requireOwn(String name) {
    if (!own.contains(name) && Files.exists(directory.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          directory.resolve(name)
              + " was not written by Equipath, and is left alone. Move it, or name another folder"
              + " with -o");
    }
  }

  /** Returns where a file is, to read it. */
  public Path path(String name) {
    return directory.resolve(name);
  }

  /** Returns where to write a file. It is listed first, so that a kill cannot leave it unlisted. */
  public Path claim(String name) throws IOException {
    requireOwn(name);
    if (own.add(name)) {
      register.write(
          ByteBuffer.wrap(("\n" + name).getBytes(StandardCharsets.UTF_8)), register.size());
      Files.createDirectories(requireNonNull(path(name).toAbsolutePath().getParent()));
    }
    return path(name);
  }

  /** Fills a file. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  /** A file that takes its name only once it is whole. Any thread may write it. */
  public record Draft(Path draft, Path target) {
    public void write(Content content) throws IOException {
      try {
        content.writeTo(draft);
        Files.move(
            draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw failure(target, e);
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }

  public Draft draft(String name) throws IOException {
    return new Draft(claim(name.replaceFirst("\\d*-\\d+\\.vtu$|\\.\\w+$", ".tmp")), claim(name));
  }

  static IOException failure(Path file, IOException cause) {
    return new IOException(
        file
            + " cannot be written: "
            + (cause instanceof FileSystemException fault && fault.getReason() != null
                ? fault.getReason()
                : cause instanceof AccessDeniedException
                    ? "Permission denied"
                    : cause.getMessage()),
        cause);
  }

  Stream<String> names() {
    return List.copyOf(own).stream();
  }

  /** Deletes those of our files whose names a rule accepts. */
  public void delete(Predicate<String> rule) throws IOException {
    for (String name : own.stream().filter(rule).toList()) {
      Files.deleteIfExists(path(name));
      own.remove(name);
    }
    // What remains is written over the start first, so that a kill loses none of it.
    byte[] text = (String.join("\n", own) + "\n").getBytes(StandardCharsets.UTF_8);
    register.write(ByteBuffer.wrap(text), 0);
    register.truncate(text.length);
  }

  @Override
  public void close() throws IOException {
    HELD.remove(identity);
    register.close();
  }
}
