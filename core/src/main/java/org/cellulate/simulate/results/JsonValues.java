package org.cellulate.simulate.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads JSON as plain maps, lists, numbers and texts. */
final class JsonValues {
  /** Python writes NaN and Infinity. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(100).build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private JsonValues() {}

  /**
   * Returns the fields of an object, or none for another value. Numbers, lists and objects stay so,
   * fields that are null are dropped, and all else becomes text.
   *
   * @throws IOException if {@code text} is not one JSON value
   */
  static Map<String, Object> parseFields(String text) throws IOException {
    try (JsonParser json = FACTORY.createParser(text)) {
      JsonToken first = json.nextToken();
      Map<String, Object> fields = first == JsonToken.START_OBJECT ? fields(json) : Map.of();
      json.skipChildren();
      if (first == null || json.nextToken() != null) {
        throw new IOException("not one JSON value");
      }
      return fields;
    }
  }

  /** Returns the text of each item of a list, exactly as it is written. */
  static List<String> itemsOfList(String text) throws IOException {
    try (JsonParser json = FACTORY.createParser(text)) {
      if (json.nextToken() != JsonToken.START_ARRAY) {
        throw new JsonParseException(json, "not a list");
      }
      List<String> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        int start = (int) json.currentTokenLocation().getCharOffset();
        json.skipChildren().finishToken();
        items.add(text.substring(start, (int) json.currentLocation().getCharOffset()));
      }
      if (json.nextToken() != null) {
        throw new JsonParseException(json, "not one JSON value");
      }
      return items;
    }
  }

  private static Map<String, Object> fields(JsonParser json) throws IOException {
    Map<String, Object> fields = new TreeMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() != JsonToken.VALUE_NULL) {
        fields.put(key, value(json));
      }
    }
    return Collections.unmodifiableMap(fields);
  }

  /** The parser refuses nesting that is deep enough to overflow the stack. */
  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      return fields(json);
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return List.copyOf(items);
    }
    return json.currentToken().isNumeric() ? json.getNumberValue() : json.getText();
  }
}
