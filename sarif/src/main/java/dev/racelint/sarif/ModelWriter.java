package dev.racelint.sarif;

import com.contrastsecurity.sarif.SarifSchema210;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes the SDK's objects, whose fields bear the names of the JSON properties. Jackson's data
 * binding does the same, but takes as long to read their annotations as a small check takes to run.
 */
final class ModelWriter {
  private record Property(Field field, @Nullable Object byDefault) {}

  private final Map<Class<?>, List<Property>> properties = new HashMap<>();
  private final JsonGenerator json;

  private ModelWriter(JsonGenerator json) {
    this.json = json;
  }

  static byte[] toJson(SarifSchema210 log) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      new ModelWriter(json).value(log);
      json.writeRaw('\n');
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the SARIF SDK has changed", e);
    }
    return out.toByteArray();
  }

  private void value(@Nullable Object value) throws IOException, ReflectiveOperationException {
    if (value instanceof Enum || value instanceof URI) {
      json.writeString(value.toString());
    } else if (value instanceof Collection<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        value(element);
      }
      json.writeEndArray();
    } else if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      object(value);
    }
  }

  private void object(Object object) throws IOException, ReflectiveOperationException {
    json.writeStartObject();
    for (Property property : propertiesOf(object.getClass())) {
      Object value = property.field().get(object);
      if (value instanceof Map<?, ?> additional) {
        for (Map.Entry<?, ?> entry : new TreeMap<>(additional).entrySet()) {
          json.writeFieldName(entry.getKey().toString());
          value(entry.getValue());
        }
      } else if (!Objects.equals(value, property.byDefault())) {
        json.writeFieldName(property.field().getName());
        value(value);
      }
    }
    json.writeEndObject();
  }

  private List<Property> propertiesOf(Class<?> type) throws ReflectiveOperationException {
    List<Property> known = properties.get(type);
    if (known == null) {
      known = new ArrayList<>();
      Object blank = type.getConstructor().newInstance();
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          // The SDK's default level is "warning", but for a missing one readers take the rule's.
          known.add(new Property(field, field.getName().equals("level") ? null : field.get(blank)));
        }
      }
      properties.put(type, known);
    }
    return known;
  }
}
