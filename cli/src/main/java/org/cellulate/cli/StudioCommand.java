package org.cellulate.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.cellulate.studio.Studio;
import org.cellulate.studio.WarmUp;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "studio",
    description = "Edit a surface or a chip in the browser, and watch its code change.",
    footer = {
      "",
      "Examples:",
      "  cellulate studio",
      "  cellulate studio mixed-holes:2,2,2",
      "  cellulate studio design.chip --port 0"
    })
final class StudioCommand extends BaseCommand {
  @Parameters(arity = "0..1", paramLabel = "CODE", description = CODE_HELP)
  private @Nullable String code;

  @Mixin private ReadOptions reading;

  // A browser keeps a page's work under its port, so the default is always the same.
  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The port on 127.0.0.1, or 0 for any free one (default: ${DEFAULT-VALUE}).")
  private int port = 7713;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException {
    try (Studio studio = new Studio()) {
      if (code != null) {
        studio.beginWith(code, readingOptions(), reading.open(code));
      }
      String url = studio.listen(port);
      if (json) {
        printJson(Map.of("url", url));
      } else {
        out().println(url);
      }
      out().flush();
      note("Open this address in a browser. Ctrl-C stops the studio.");
      WarmUp.run();
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Main.DONE;
  }

  /** Returns the options that CODE was read with, which the page's commands must repeat. */
  private List<String> readingOptions() {
    return spec.commandLine().getParseResult().matchedOptions().stream()
        .filter(Objects.requireNonNull(spec.mixins().get("reading")).options()::contains)
        .map(StudioCommand::asOneWord)
        .toList();
  }

  private static String asOneWord(OptionSpec option) {
    String name = option.longestName();
    if (option.getValue() instanceof Boolean on) {
      return on ? name : name.replace("--", "--no-");
    }
    return name + "=" + option.originalStringValues().get(0);
  }
}
