package org.cellulate.studio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** The JSON that the page sends, with a refusal for any part that has the wrong type. */
record PageRequest(JsonNode json) {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  static PageRequest parse(byte[] bytes) {
    try {
      return new PageRequest(MAPPER.readTree(bytes));
    } catch (IOException e) {
      throw new BadInputException("the request is not JSON.", e);
    }
  }

  boolean has(String key) {
    return json.hasNonNull(key);
  }

  PageRequest part(String key) {
    return new PageRequest(require(key, JsonNode::isObject, "an object"));
  }

  String text(String key) {
    return require(key, JsonNode::isTextual, "text").asText();
  }

  int whole(String key) {
    return require(key, JsonNode::isInt, "a whole number within range").asInt();
  }

  double number(String key) {
    return require(key, JsonNode::isNumber, "a number").asDouble();
  }

  boolean flag(String key) {
    return json.path(key).asBoolean();
  }

  /** Returns a list of numbers, each of which names one of {@code count} things. */
  int[] indices(String key, int count) {
    Predicate<JsonNode> inRange = item -> item.isInt() && item.asInt() >= 0 && item.asInt() < count;
    return items(key, inRange, "numbers below " + count).mapToInt(JsonNode::asInt).toArray();
  }

  List<String> texts(String key) {
    return items(key, JsonNode::isTextual, "texts").map(JsonNode::asText).toList();
  }

  List<PageRequest> parts(String key) {
    return items(key, JsonNode::isObject, "objects").map(PageRequest::new).toList();
  }

  /** A list that is left out is empty. */
  private Stream<JsonNode> items(String key, Predicate<JsonNode> fits, String kind) {
    Predicate<JsonNode> allFit = list -> list.isArray() && list.valueStream().allMatch(fits);
    return has(key) ? require(key, allFit, "a list of " + kind).valueStream() : Stream.empty();
  }

  private JsonNode require(String key, Predicate<JsonNode> fits, String kind) {
    if (!fits.test(json.path(key))) {
      throw new BadInputException(Words.quote(key) + " must be " + kind + ".");
    }
    return json.path(key);
  }
}
