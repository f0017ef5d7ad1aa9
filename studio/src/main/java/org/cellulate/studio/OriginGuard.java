package org.cellulate.studio;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.regex.Pattern;

/**
 * Keeps other sites out. A page elsewhere can make a browser send requests to this machine: its
 * Origin gives it away, and so does its Host if it has pointed its own name at 127.0.0.1.
 */
final class OriginGuard {
  /** Any port will do, so that the studio can be reached through a tunnel. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

  private OriginGuard() {}

  static void check(Context request) {
    request.header(
        "Content-Security-Policy",
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
    request.header("Cross-Origin-Resource-Policy", "same-origin");
    request.header("X-Content-Type-Options", "nosniff");
    String host = request.header("Host");
    if (host == null || !LOCAL_HOST.matcher(host).matches()) {
      throw new ForbiddenResponse("The studio answers only at localhost and 127.0.0.1.");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
      throw new ForbiddenResponse("The studio answers only its own page.");
    }
  }
}
