package org.cellulate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.io.Codes;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Refuses any command line on which an output is the same file as an input or another output. */
final class OutputGuard {
  /** The options that name a file to write. Every other file is an input. */
  private static final Set<String> OUTPUTS =
      Set.of("-o", "--weights", "--gaps", "--discards", "--certificate");

  /** The options whose text is a CODE, as that of a positional argument may be. */
  private static final Set<String> CODES = Set.of("--from", "--mask");

  private OutputGuard() {}

  static void check(ParseResult parsed) {
    if (parsed.hasSubcommand()) {
      check(parsed.subcommand());
    } else if (parsed.commandSpec().userObject() instanceof BaseCommand command) {
      List<ArgSpec> given = parsed.matchedArgs().stream().distinct().toList();
      for (ArgSpec output : given) {
        if (OUTPUTS.contains(name(output))) {
          requireApart(command, output, given);
        }
      }
    }
  }

  private static void requireApart(BaseCommand command, ArgSpec output, List<ArgSpec> given) {
    for (Path file : files(output)) {
      List<Path> others = new ArrayList<>();
      for (ArgSpec other : given) {
        if (!other.equals(output)) {
          files(other).stream()
              .filter(input -> !command.rewrites(name(other), input, file))
              .forEach(others::add);
        }
      }
      AtomicFile.requireNotAmong(name(output), file, others.toArray(Path[]::new));
    }
  }

  /** Returns an option's shortest name, or "" for a positional argument. */
  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.shortestName() : "";
  }

  private static List<Path> files(ArgSpec argument) {
    Object value = argument.getValue();
    boolean mayBeCode = argument.isPositional() || CODES.contains(name(argument));
    List<Path> files = new ArrayList<>();
    for (Object each :
        value instanceof Collection<?> several ? several : Stream.ofNullable(value).toList()) {
      if (each instanceof Path file && !file.toString().equals("-")) {
        files.add(file);
      } else if (each instanceof String code && mayBeCode) {
        files.addAll(Codes.files(code));
      }
    }
    return files;
  }
}
