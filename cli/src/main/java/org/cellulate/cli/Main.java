package org.cellulate.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Limits;
import picocli.CommandLine;

/** Starts the command line, and turns every failure into one message and an exit status. */
public final class Main {
  static final int DONE = 0;
  static final int FALSE_CLAIM = 1;
  static final int BAD_INPUT = 2;
  static final int OUT_OF_TIME = 3;

  /** A fault in Cellulate itself, which must never look like a false claim. */
  static final int INTERNAL_ERROR = 70;

  /** What a shell reports for a program that Ctrl-C has ended. */
  static final int INTERRUPTED = 130;

  /** What a shell reports for a program whose reader has gone. */
  static final int CLOSED_PIPE = 141;

  private static final byte[] NO_MEMORY =
      "cellulate: Java has too little memory. Raise its limits in CELLULATE_JAVA_OPTS.\n"
          .getBytes(StandardCharsets.UTF_8);

  private Main() {}

  public static void main(String[] args) {
    Runtime runtime = Runtime.getRuntime();
    // This loads the classes that exiting needs, while there is still room for them.
    runtime.removeShutdownHook(Thread.currentThread());
    int status = INTERNAL_ERROR;
    try {
      status = runOnStandardStreams(args);
    } catch (RuntimeException | Error e) {
      // Only a lack of memory keeps a failure from being explained. Java itself would exit with 1.
      status = BAD_INPUT;
      System.err.write(NO_MEMORY, 0, NO_MEMORY.length);
    } finally {
      runtime.exit(status);
    }
  }

  static void configure() {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    // picocli would otherwise load these at every start, for types that no option has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private static int runOnStandardStreams(String[] args) {
    configure();
    Charset utf8 = StandardCharsets.UTF_8;
    PrintWriter out = new PrintWriter(new OutputStreamWriter(new StandardOutput(), utf8));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, utf8), true);
    return run(args, out, err);
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      CommandLine parser = RootCommand.parser(args).setOut(out).setErr(err);
      CommandLine.ParseResult parsed = parser.parseArgs(args);
      OutputGuard.check(parsed);
      int status = new CommandLine.RunLast().execute(parsed);
      out.flush();
      return status;
    } catch (CommandLine.ExecutionException e) {
      return explain(e.getCause() == null ? e : e.getCause(), err);
    } catch (RuntimeException | Error e) {
      return explain(e, err);
    }
  }

  private static int explain(Throwable failure, PrintWriter err) {
    if (failure instanceof StandardOutput.Closed) {
      return CLOSED_PIPE;
    }
    if (failure instanceof CancellationException) {
      return INTERRUPTED;
    }
    String message;
    if (failure instanceof BadInputException) {
      message = failure.getMessage();
    } else if (failure instanceof CommandLine.ParameterException usage) {
      message = UsageMessage.of(usage);
    } else if (isOutOfMemory(failure)) {
      message = "out of memory. " + Limits.memoryAdvice();
    } else {
      err.println("cellulate: this is a fault in Cellulate. Please report it with this trace:");
      failure.printStackTrace(err);
      return INTERNAL_ERROR;
    }
    err.println("cellulate: " + message);
    err.flush();
    return BAD_INPUT;
  }

  /** Reflection and the loading of classes wrap this error in others. */
  private static boolean isOutOfMemory(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
  }
}
