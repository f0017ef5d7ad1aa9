package org.cellulate.studio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.draw.Scene;
import org.cellulate.internal.support.Json;

/** Asks the routes what the page would ask, and follows the design as the page does. */
final class Page implements AutoCloseable {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final Uploads uploads = new Uploads();
  private final BackgroundJobs jobs = new BackgroundJobs();
  private final Routes routes = new Routes(uploads, jobs);
  JsonNode design = MAPPER.createObjectNode();

  JsonNode ask(String route, Object... keysAndValues) throws Exception {
    Map<String, Object> question = Json.object("recipe", design.get("recipe"));
    question.putAll(Json.object(keysAndValues));
    Object answer = routes.all().get(route).answer(new PageRequest(MAPPER.valueToTree(question)));
    return MAPPER.readTree(MAPPER.writeValueAsBytes(answer));
  }

  void open(String code, String... steps) throws Exception {
    design = ask("design", "recipe", Map.of("code", code, "steps", List.of(steps)));
  }

  void upload(Map<String, byte[]> files) throws Exception {
    List<Recipe.File> sent = new ArrayList<>();
    files.forEach((name, bytes) -> sent.add(new Recipe.File(name, uploads.add(bytes))));
    design = ask("design", "recipe", Map.of("code", "", "files", sent));
  }

  void edit(String kind, int... ids) throws Exception {
    design = ask("design", "edit", Map.of("kind", kind, "ids", ids));
  }

  String label() {
    return design.at("/findings/label").asText();
  }

  List<String> steps() {
    return design.at("/recipe/steps").valueStream().map(JsonNode::asText).toList();
  }

  /** One drawn shape, with its points as x and y in turn. */
  record Shape(int id, int kind, List<Float> points) {}

  List<Shape> shapes(String layer) throws IOException {
    ByteBuffer starts = buffer(layer, "starts");
    ByteBuffer points = buffer(layer, "points");
    ByteBuffer ids = buffer(layer, "ids");
    ByteBuffer kinds = buffer(layer, "kinds");
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < kinds.limit(); i++) {
      IntStream run = IntStream.range(starts.getInt(4 * i), starts.getInt(4 * i + 4));
      List<Float> xy = run.mapToObj(at -> points.getFloat(4 * at)).toList();
      shapes.add(new Shape(ids.getInt(4 * i), kinds.get(i), xy));
    }
    return shapes;
  }

  int[] ids(String layer, Scene.Kind kind) throws IOException {
    return shapes(layer).stream()
        .filter(s -> s.kind == SceneLayer.code(kind))
        .mapToInt(Shape::id)
        .toArray();
  }

  private ByteBuffer buffer(String layer, String part) throws IOException {
    byte[] bytes = design.get("scene").get("changes").get(layer + "." + part).get(1).binaryValue();
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 4; at < bytes.length && (part.equals("starts") || part.equals("ids")); at += 4) {
      buffer.putInt(at, buffer.getInt(at) + buffer.getInt(at - 4));
    }
    return buffer;
  }

  @Override
  public void close() {
    jobs.close();
  }
}
