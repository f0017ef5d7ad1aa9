package org.cellulate.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The list of commands, and the help that they share. */
@Command(
    name = "cellulate",
    description = "A workbench for quantum error-correcting codes on surfaces.",
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  cellulate families",
      "  cellulate params mixed-holes:2,2,3",
      "  cellulate draw rotated:5 --witness -o rotated.svg",
      "",
      "Exit status: 0 done, 1 a claim is false, 2 bad input, 3 out of time."
    })
final class RootCommand implements Callable<Integer> {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ParamsCommand.class,
          LogicalsCommand.class,
          ClassifyCommand.class,
          DrawCommand.class,
          FamiliesCommand.class,
          CompareCommand.class,
          EditCommand.class,
          ExportCommand.class,
          StatesCommand.class,
          WeightsCommand.class,
          SpectrumCommand.class,
          DephaseCommand.class,
          SimulateCommand.class,
          EstimateCommand.class,
          FootprintCommand.class,
          PlotCommand.class,
          ThresholdCommand.class,
          CircuitCommand.class,
          OperateCommand.class,
          YieldCommand.class,
          AnnotateCommand.class,
          AnalyzeCommand.class,
          DecodeCommand.class,
          SearchCommand.class,
          StudioCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Spec CommandSpec spec;

  /** Returns a parser for {@code args}. It loads only the command they name, to start fast. */
  static CommandLine parser(String... args) {
    List<Class<?>> named =
        COMMANDS.stream().filter(type -> args.length > 0 && name(type).equals(args[0])).toList();
    CommandLine parser = new CommandLine(new RootCommand());
    for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
      parser.addSubcommand(type);
    }
    return parser
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100);
  }

  private static String name(Class<?> type) {
    return type.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return Main.BAD_INPUT;
  }

  /** Reads the version that the build recorded. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      Properties build = new Properties();
      try (InputStream in = RootCommand.class.getResourceAsStream("version.properties")) {
        build.load(in);
      }
      return new String[] {"cellulate " + build.getProperty("version")};
    }
  }
}
