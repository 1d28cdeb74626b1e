package org.equipath.io.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A JSON object whose fields keep their order. A value is a string, a number, a boolean, an array
 * of doubles, a list of values or another object.
 */
public final class Json {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  public Json put(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  /** Adds a list with a value for each item. */
  public <T> Json put(String name, Collection<T> items, Function<T, ?> value) {
    return put(name, items.stream().map(value).toList());
  }

  public Json putIfPresent(String name, Optional<?> value) {
    value.ifPresent(given -> put(name, given));
    return this;
  }

  public Json putAll(Map<String, ?> others) {
    fields.putAll(others);
    return this;
  }

  /** Returns the name of a constant as files spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the text, on one line or indented for people. */
  public String text(boolean isIndented) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      write(isIndented ? out.useDefaultPrettyPrinter() : out, this);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Json object) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields.entrySet()) {
        out.writeFieldName(field.getKey());
        write(out, field.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else {
      out.writeObject(value);
    }
  }
}
