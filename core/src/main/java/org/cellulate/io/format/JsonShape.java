package org.cellulate.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cellulate.internal.support.Workers;

/** What a JSON value must look like, and how it streams into flat arrays. */
enum JsonShape {
  OBJECT("an object"),
  WHOLE("a whole number"),
  TEXT("a string"),
  TEXTS("a list of strings"),
  WHOLES("a list of whole numbers"),
  ROWS("a list of lists of whole numbers"),
  POINTS("a list of points, each [x, y] or [x, y, z]");

  /** The parser stands on a token that does not belong. */
  static final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;
  }

  final String description;

  JsonShape(String description) {
    this.description = description;
  }

  /** Reads the value that the parser stands on. An object's fields are left to the caller. */
  Object read(JsonParser json) throws IOException, Mismatch {
    return switch (this) {
      case OBJECT -> expect(json, JsonToken.START_OBJECT);
      case WHOLE -> whole(json);
      case TEXT -> text(json);
      case TEXTS -> texts(json);
      case WHOLES -> addRow(json, new IntRows());
      case ROWS -> rows(json);
      case POINTS -> points(json);
    };
  }

  private static JsonToken expect(JsonParser json, JsonToken token) throws Mismatch {
    if (json.currentToken() != token) {
      throw new Mismatch();
    }
    return token;
  }

  private static int whole(JsonParser json) throws IOException, Mismatch {
    if (json.currentToken() == JsonToken.VALUE_NUMBER_INT && json.getTextLength() < 10) {
      return json.getIntValue();
    }
    double value = number(json);
    if (value != (int) value) {
      throw new Mismatch();
    }
    return (int) value;
  }

  private static double number(JsonParser json) throws IOException, Mismatch {
    double value = json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN;
    if (json.currentToken() == JsonToken.VALUE_STRING) {
      value = LineFields.number(json.getText().strip());
    }
    if (!Double.isFinite(value)) {
      throw new Mismatch();
    }
    return value;
  }

  private static String text(JsonParser json) throws IOException, Mismatch {
    expect(json, JsonToken.VALUE_STRING);
    return json.getText();
  }

  private static String[] texts(JsonParser json) throws IOException, Mismatch {
    expect(json, JsonToken.START_ARRAY);
    List<String> texts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      texts.add(text(json));
    }
    return texts.toArray(String[]::new);
  }

  private static IntRows addRow(JsonParser json, IntRows rows) throws IOException, Mismatch {
    expect(json, JsonToken.START_ARRAY);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      rows.add(whole(json));
    }
    rows.endRow();
    return rows;
  }

  private static IntRows rows(JsonParser json) throws IOException, Mismatch {
    expect(json, JsonToken.START_ARRAY);
    IntRows rows = new IntRows();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Workers.checkInterrupt();
      addRow(json, rows);
    }
    return rows;
  }

  private static PointList points(JsonParser json) throws IOException, Mismatch {
    expect(json, JsonToken.START_ARRAY);
    PointList points = new PointList();
    double[] point = new double[3];
    while (json.nextToken() != JsonToken.END_ARRAY) {
      expect(json, JsonToken.START_ARRAY);
      int axes = 0;
      while (json.nextToken() != JsonToken.END_ARRAY && axes < 3) {
        point[axes++] = number(json);
      }
      expect(json, JsonToken.END_ARRAY);
      if (axes < 2) {
        throw new Mismatch();
      }
      points.add(point[0], point[1], axes == 3 ? point[2] : 0);
    }
    return points;
  }
}
