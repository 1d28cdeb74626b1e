package org.equipath.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads files in the encodings that editors and pre-processors save. */
public final class TextFile {
  private TextFile() {}

  public static byte[] bytes(Path file) {
    Place place = new Place(file, 0);
    try {
      if (!Files.isRegularFile(file)) {
        throw place.error(Files.exists(file) ? "this is not a file" : "there is no such file");
      }
      if (Files.size(file) > Limits.BYTES) {
        throw place.error("the file is larger than the limit of " + Limits.BYTES + " bytes");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw place.error("the file cannot be read: " + e);
    }
  }

  public static String read(Path file) {
    requireShortLines(file);
    String text = decode(bytes(file));
    if (text.indexOf(0) >= 0) {
      throw new Place(file, 0).error("this is not a text file");
    }
    return text;
  }

  /** Looks at the bytes as they pass, so that an endless line takes no memory. */
  private static void requireShortLines(Path file) {
    long size = file.toFile().length();
    if (size <= Limits.LINE || size > Limits.BYTES) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      int line = 1;
      int length = 0;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          line += buffer[i] == '\n' ? 1 : 0;
          length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
        }
        if (length > Limits.LINE) {
          throw new Place(file, line)
              .error("the line is longer than the limit of " + Limits.LINE + " characters");
        }
      }
    } catch (IOException e) {
      throw new Place(file, 0).error("the file cannot be read: " + e);
    }
  }

  /** Decodes UTF-8, UTF-16 with or without a byte order mark, and failing those, Latin-1. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    // A strict decoder is slow, so it is asked only where this one has put a replacement character.
    if (text.indexOf('\uFFFD') >= 0 && !isValid(bytes)) {
      int mark = startsWith(bytes, 0xEF, 0xBB) && bytes.length > 2 ? 3 : 0;
      text = new String(bytes, mark, bytes.length - mark, StandardCharsets.ISO_8859_1);
    }
    // Byte order marks, also those of joined files; no-break spaces; the end-of-file mark of DOS.
    return text.replace('\uFEFF', ' ').replace('\u00A0', ' ').replace('\u001A', ' ');
  }

  private static boolean isValid(byte[] bytes) {
    try {
      charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }
}
