package org.cellulate.studio;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Limits;

/** The studio's server. It listens on loopback alone, and no request can name a file. */
public final class Studio implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  /** The routes under this are the page's own, and may change in any release. */
  private static final String PREFIX = "/internal/";

  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final RequestRunner runner =
      new RequestRunner(StudioLimits.REQUESTS_AT_ONCE, StudioLimits.ANSWER_TIME);
  private final BackgroundJobs jobs = new BackgroundJobs();
  private final Uploads uploads = new Uploads();
  private final Routes routes = new Routes(uploads, jobs);
  private final Javalin server = Javalin.create(this::configure);

  /**
   * Has the page begin with a design, which the command line reads from {@code code} with {@code
   * options}.
   */
  public void beginWith(String code, List<String> options, Design<?> design) throws IOException {
    routes.beginWith(code, options, design);
  }

  /**
   * Starts to listen, on any free port if {@code port} is 0, and returns the page's address.
   *
   * @throws BadInputException if the port cannot be had
   */
  public String listen(int port) {
    if (port < 0 || port > 65_535) {
      throw new BadInputException("the port must be from 0 to 65535, not " + port + ".");
    }
    try {
      return "http://" + HOST + ":" + server.start(HOST, port).port() + "/";
    } catch (JavalinBindException e) {
      boolean busy = String.valueOf(e.getMessage()).contains("in use");
      throw new BadInputException(
          "port %s is %s. Choose another with --port, or any free one with --port 0."
              .formatted(port, busy ? "in use, perhaps by another studio" : "not open to you"),
          e);
    }
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    // On loopback, compressing takes longer than sending.
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.staticFiles.add("/org/cellulate/studio/page");
    config.routes.before(OriginGuard::check);
    config.routes.post(
        PREFIX + "upload",
        context ->
            answer(context, StudioLimits.UPLOAD_BYTES, body -> Map.of("id", uploads.add(body))));
    routes
        .all()
        .forEach(
            (name, route) ->
                config.routes.post(
                    PREFIX + name,
                    context ->
                        answer(
                            context,
                            StudioLimits.REQUEST_BYTES,
                            body -> route.answer(PageRequest.parse(body)))));
  }

  private interface Answerer {
    Object answer(byte[] body) throws Exception;
  }

  /** A refused file or edit is an ordinary answer with status 200, and no fault of the page. */
  private void answer(Context context, int mostBytes, Answerer answerer)
      throws IOException, InterruptedException {
    byte[] body = context.req().getInputStream().readNBytes(mostBytes + 1);
    Object answer;
    try {
      if (body.length > mostBytes) {
        context.status(HttpStatus.CONTENT_TOO_LARGE);
        throw new BadInputException(
            "this is larger than the studio's limit of " + (mostBytes >> 20) + " MB.");
      }
      answer = runner.run(context.header("Studio-Lane"), () -> answerer.answer(body));
    } catch (CancellationException e) {
      answer = Map.of("replaced", true);
    } catch (ExecutionException | BadInputException e) {
      answer = explain(e, context);
    }
    context.contentType("application/json").result(MAPPER.writeValueAsBytes(answer));
  }

  private static Object explain(Throwable failure, Context context) {
    if (failure instanceof ExecutionException && failure.getCause() != null) {
      return explain(failure.getCause(), context);
    }
    if (failure instanceof Uploads.Missing missing) {
      return Json.object("problem", missing.getMessage(), "missing", missing.id);
    }
    if (failure instanceof Question question) {
      return Json.object("problem", question.getMessage(), "choices", question.choices);
    }
    if (failure instanceof BadInputException) {
      return Json.object("problem", failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return Json.object("problem", "out of memory. " + Limits.memoryAdvice());
    }
    System.getLogger(Studio.class.getName())
        .log(System.Logger.Level.ERROR, "a fault in Cellulate", failure);
    context.status(HttpStatus.INTERNAL_SERVER_ERROR);
    return Json.object(
        "problem",
        "this is a fault in Cellulate. Please report it with the trace in the terminal.");
  }

  @Override
  public void close() {
    server.stop();
    runner.close();
    jobs.close();
  }
}
