package org.cellulate.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/**
 * The known fields of a JSON file, by paths such as {@code checks.X}, read in one pass.
 *
 * <p>Keys come in any order, so the kind of file is known only at the end. A field of the wrong
 * shape is therefore refused only when it is asked for: in another kind it is just an unknown key.
 */
final class KnownJsonFields {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final InputFile source;
  private final Map<String, JsonShape> shapes;

  /** Each field's value, or its refusal. */
  private final Map<String, Object> values = new HashMap<>();

  private final Set<String> spelledExactly = new HashSet<>();

  private final Set<String> quoted = new HashSet<>();
  private final List<String> unknown = new ArrayList<>();

  KnownJsonFields(InputFile source, Map<String, JsonShape> shapes) {
    this.source = source;
    this.shapes = shapes;
    try (TextFile text = TextFile.of(source.name(), source.bytes().get());
        JsonParser json = FACTORY.createParser(text.reader())) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw source.refuse(
            json.hasCurrentToken()
                ? "a code in JSON is an object, such as {\"n\": 4, \"checks\": {...}}."
                : "the file is empty.");
      }
      readObject(json, "");
      if (json.nextToken() != null) {
        throw refuse(json, "there is more after the end of the JSON object.");
      }
    } catch (JsonProcessingException e) {
      throw malformed(e);
    } catch (IOException e) {
      throw TextFile.unreadable(source.name(), e);
    }
  }

  private void readObject(JsonParser json, String prefix) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String typed = prefix + json.currentName();
      String path =
          shapes.keySet().stream().filter(typed::equalsIgnoreCase).findAny().orElse(typed);
      JsonShape shape = shapes.get(path);
      boolean exact = path.equals(typed);
      if (json.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      if (shape == null || (!exact && has(path))) {
        unknown.add(typed);
        json.skipChildren();
      } else if (exact && !spelledExactly.add(path)) {
        values.put(path, refuse(json, "the key \"" + path + "\" appears twice. Keep one."));
        json.skipChildren();
      } else {
        readField(json, path, shape);
      }
    }
  }

  private void readField(JsonParser json, String path, JsonShape shape) throws IOException {
    JsonStreamContext context = json.getParsingContext();
    int depth = context.getNestingDepth() - (json.currentToken().isStructStart() ? 1 : 0);
    if (json.currentToken() == JsonToken.VALUE_STRING) {
      quoted.add(path);
    }
    try {
      values.put(path, shape.read(json));
      if (shape == JsonShape.OBJECT) {
        readObject(json, path + ".");
      }
    } catch (JsonShape.Mismatch e) {
      String found = json.currentToken() == JsonToken.VALUE_STRING ? "the string " : "";
      values.put(
          path,
          refuse(
              json,
              "\"%s\" must be %s, but %s%s is at %s."
                  .formatted(
                      path,
                      shape.description,
                      found,
                      Words.quote(json.getText()),
                      json.getParsingContext().pathAsPointer())));
      while (json.getParsingContext().getNestingDepth() > depth) {
        json.nextToken();
      }
    }
  }

  private BadInputException refuse(JsonParser json, String message) {
    return new BadInputException(
        source.name() + ":" + json.currentTokenLocation().getLineNr() + ": " + message);
  }

  private BadInputException malformed(JsonProcessingException e) {
    String reason = String.valueOf(e.getOriginalMessage());
    String message =
        reason.startsWith("Unexpected end-of-input")
            ? "the file ends in the middle of its JSON. Was it cut short?"
            : "this is not valid JSON. "
                + reason
                    .replaceAll(
                        "(?s)( \\((for |JSON |code |\\d)|: enable |: was expecting \\().*", "")
                    .replaceAll("\\p{Cc}", "?")
                    .replaceFirst("^([^(]*)\\(('.')$", "$1$2")
                + ".";
    JsonLocation at = e.getLocation();
    String line = at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr();
    return new BadInputException(source.name() + line + ": " + message, e);
  }

  boolean has(String path) {
    return values.containsKey(path);
  }

  /** Returns the paths of the keys that were passed over. */
  List<String> unknown() {
    return unknown;
  }

  boolean isQuoted(String path) {
    return quoted.contains(path);
  }

  /** Says whether a field is there and has its shape. */
  boolean isValid(String path) {
    return has(path) && !(values.get(path) instanceof BadInputException);
  }

  /** Returns a field as the type that its {@link JsonShape} reads, or refuses the file. */
  <T> T get(String path, Class<T> type) {
    Object value = values.get(path);
    if (value instanceof BadInputException refusal) {
      throw refusal;
    }
    if (value == null) {
      if (path.contains(".")) {
        get(path.substring(0, path.lastIndexOf('.')), Object.class);
      }
      throw source.refuse(
          "\"%s\" is missing. It must be %s."
              .formatted(path, Objects.requireNonNull(shapes.get(path)).description));
    }
    return type.cast(value);
  }
}
