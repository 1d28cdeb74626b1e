package org.equipath.io.internal.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.StandardOpenOption;

/** A file to which whole pieces are added. A piece that cannot be written is taken back. */
final class GrowingFile {
  private final ResultFolder folder;
  private final String name;
  private long size;

  /** Goes on after so many bytes. */
  GrowingFile(ResultFolder folder, String name, long size) throws IOException {
    this.folder = folder;
    this.name = name;
    this.size = size;
    if (size > 0) {
      add("");
    }
  }

  long size() {
    return size;
  }

  void add(String text) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
    try (FileChannel file =
        FileChannel.open(folder.claim(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      try {
        file.position(size);
        while (bytes.hasRemaining()) {
          file.write(bytes);
        }
        size = file.position();
      } finally {
        file.truncate(size);
      }
    } catch (IOException e) {
      throw ResultFolder.failure(folder.path(name), e);
    }
  }
}
