package org.cellulate.cli;

import java.nio.file.Path;
import java.util.Collection;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.SubsystemCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Claim;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.io.ParametersReport;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "params",
    description = "Find a code's parameters [[n,k,d]], with witnesses, and its surface's topology.",
    footer = {
      "",
      "CODE may also be a circuit (.stim) or an error model (.dem).",
      "",
      "Examples:",
      "  cellulate params mixed-holes:2,2,3",
      "  cellulate params design.chip --count --json",
      "  cellulate params rhombus:2,2 --expect '[[20,8,2]]'"
    })
final class ParamsCommand extends BaseCommand {
  @Mixin private CodeArgument code;

  @Option(names = "--count", description = "Count the lightest logical operators too.")
  private boolean count;

  @Option(
      names = "--expect",
      paramLabel = "CLAIM",
      description =
          "Check '[[n,k,d]]', '[[n,k]]' or d. Exits 0 if it holds, 1 if it is false and 3 if time"
              + " runs out.")
  private @Nullable String expect;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private EffortOptions effort;

  @Override
  public Integer call() {
    if (!code.isSubsystem() && CircuitFiles.isEither(code.text())) {
      return ofModel(ModelAnalysis.claim(expect));
    }
    Claim claim = expect == null ? null : Claim.parse(expect);
    return code.isSubsystem() ? ofSubsystem(claim) : ofCode(claim);
  }

  private int ofSubsystem(@Nullable Claim claim) {
    SubsystemCode subsystem = code.openSubsystem();
    Parameters found =
        effort.with(it -> Parameters.of(subsystem, EffortOptions.aimed(it, count, claim)));
    if (json) {
      out().println(ParametersReport.of(code.text(), subsystem, found).toJson());
    } else {
      ParamsText.print(code.text(), subsystem, found, out());
    }
    return finish(found, claim);
  }

  private int ofCode(@Nullable Claim claim) {
    Design<?> design = code.open();
    design.warnings().forEach(this::warn);
    Parameters found =
        effort.with(it -> Parameters.of(design.code(), EffortOptions.aimed(it, count, claim)));
    if (json) {
      out().println(ParametersReport.of(design, found).toJson());
    } else {
      ParamsText.print(design, found, out());
    }
    return finish(found, claim);
  }

  private int finish(Parameters found, @Nullable Claim claim) {
    out().flush();
    Collection<Distance> parts = ParamsText.distances(found).values();
    noteTimeOut(
        claim == null && parts.stream().anyMatch(part -> part.exact().isEmpty()),
        count && parts.stream().anyMatch(part -> part.count().isEmpty()));
    return claim == null ? Main.DONE : conclude(claim.judge(found));
  }

  private int ofModel(@Nullable Claim claim) {
    Path file = Path.of(code.text());
    Circuit circuit = CircuitFiles.isCircuit(file) ? Circuit.read(file) : null;
    ErrorModel model = circuit == null ? ErrorModel.read(file) : circuit.undecomposedErrorModel();
    boolean isGraph = circuit == null && model.isGraphlike();
    return new ModelAnalysis(this, effort, json, isGraph)
        .run(model, circuit, claim, count, report -> {});
  }
}
