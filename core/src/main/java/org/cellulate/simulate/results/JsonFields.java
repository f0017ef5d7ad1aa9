package org.cellulate.simulate.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Reads the JSON in one cell of a CSV. */
final class JsonFields {
  /** Python writes NaN and Infinity. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private JsonFields() {}

  /**
   * Returns the fields of an object, or none for another value. Numbers stay numbers, nulls are
   * dropped, and all else becomes text.
   *
   * @throws IOException if {@code text} is not one JSON value
   */
  static Map<String, Object> parse(String text) throws IOException {
    Map<String, Object> fields = new TreeMap<>();
    try (JsonParser json = FACTORY.createParser(text)) {
      JsonToken first = json.nextToken();
      if (first == JsonToken.START_OBJECT) {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          if (json.nextToken() != JsonToken.VALUE_NULL) {
            fields.put(key, value(json));
          }
        }
      } else {
        json.skipChildren();
      }
      if (first == null || json.nextToken() != null) {
        throw new IOException("not one JSON value");
      }
    }
    return Collections.unmodifiableMap(fields);
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken().isNumeric()) {
      return json.getNumberValue();
    }
    if (json.currentToken().isScalarValue()) {
      return json.getText();
    }
    StringWriter nested = new StringWriter();
    try (JsonGenerator copy = FACTORY.createGenerator(nested)) {
      copy.copyCurrentStructure(json);
    }
    return nested.toString();
  }
}
