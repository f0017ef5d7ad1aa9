package org.cellulate;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.cellulate.circuit.Circuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("cellulate.root"));
  private static final String MODULE = read(ROOT.resolve("core/src/main/java/module-info.java"));
  private static final List<String> EXPORTED =
      found("exports org\\.cellulate\\.?([\\w.]*);", MODULE);
  private static final String FRONT_ENDS = "cli studio spark";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.cellulate");

  private static final List<Use> USES =
      Stream.concat(compiledUses(), writtenUses()).distinct().toList();

  /** A class or file in one package uses another. Packages are named from beneath org.cellulate. */
  record Use(String from, String to, String where) {}

  /** A rule, with a use that breaks it. */
  record Rule(String name, BiPredicate<String, String> forbids, String from, String to) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Rule> rules() {
    return Stream.of(
        new Rule(
            "nothing that computes uses draw",
            (from, to) -> within(to, "draw") && !within(from, "draw " + FRONT_ENDS),
            "simulate.curves",
            "draw.chart"),
        new Rule(
            "a front end uses exported packages and internal.support alone",
            (from, to) ->
                within(from, FRONT_ENDS)
                    && !EXPORTED.contains(to)
                    && !within(to, "internal.support " + FRONT_ENDS),
            "studio",
            "draw.layout"),
        new Rule(
            "the core knows nothing of its front ends",
            (from, to) -> within(to, FRONT_ENDS) && !within(from, FRONT_ENDS),
            "simulate.sweep",
            "spark"),
        new Rule(
            "internal.support knows nothing of codes",
            (from, to) ->
                within(from, "internal.support")
                    && !to.isEmpty()
                    && !within(to, "internal.support"),
            "internal.support",
            "code"),
        new Rule(
            "circuits and their noise know nothing of what writes them",
            (from, to) -> within(from, "circuit noise") && within(to, "memory protocol"),
            "circuit",
            "memory.schedule"),
        new Rule(
            "a protocol knows nothing of where its rounds come from",
            (from, to) -> within(from, "protocol") && within(to, "memory design family surface"),
            "protocol",
            "memory.dropout"),
        new Rule(
            "a surface knows nothing of qubits",
            (from, to) -> within(from, "surface") && within(to, "code gf2"),
            "surface",
            "gf2"),
        new Rule(
            "results come from the checks alone",
            (from, to) ->
                within(from, "distance logical code.homology decode")
                    && within(to, "family design surface"),
            "distance.bounds",
            "family"));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theSourceKeeps(Rule rule) {
    assertThat(breaches(rule, USES.stream())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void oneImportBreaks(Rule rule) {
    String text =
        "package org.cellulate.%s;\nimport org.cellulate.%s.Thing;".formatted(rule.from, rule.to);
    assertThat(breaches(rule, usesIn("New.java", text)))
        .containsExactly(new Use(rule.from, rule.to, "New.java"));
  }

  @Test
  void everyModuleIsRead() {
    assertThat(USES).extracting(Use::from).contains("cli", "studio", "spark", "draw.layout");
    assertThat(EXPORTED).contains("", "draw").doesNotContain("draw.layout");
  }

  @Test
  void oneWriterBuildsEveryCircuit() {
    assertThat(CLASSES.get(Circuit.Builder.class).getDirectDependenciesToSelf())
        .extracting(use -> packageOf(use.getOriginClass()))
        .containsOnly("circuit", "protocol");
  }

  @Test
  void ideasDependOneWay() {
    slices().matching("org.cellulate.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void machineryDependsOneWay() {
    slices().matching("org.cellulate.(*).(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** Machinery uses the types of the idea that it lies beneath, which the rules above allow. */
  @Test
  void aCycleIsFoundWhereThereIsOne() {
    JavaClasses draw = CLASSES.that(JavaClass.Predicates.resideInAPackage("..draw.."));
    ArchRule rule = slices().matching("org.cellulate.(**)").should().beFreeOfCycles();
    assertThat(rule.evaluate(draw).hasViolation()).isTrue();
  }

  private static List<Use> breaches(Rule rule, Stream<Use> uses) {
    return uses.filter(use -> rule.forbids.test(use.from, use.to)).toList();
  }

  /** Says whether a package is one of some, parted by spaces, or lies beneath it. */
  private static boolean within(String name, String packages) {
    return Stream.of(packages.split(" ", -1)).anyMatch(each -> (name + ".").startsWith(each + "."));
  }

  /** These include the types that are used and never named. */
  private static Stream<Use> compiledUses() {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> within(use.getTargetClass().getPackageName(), "org.cellulate"))
        .map(
            use ->
                new Use(
                    packageOf(use.getOriginClass()),
                    packageOf(use.getTargetClass()),
                    use.getOriginClass().getSimpleName()));
  }

  private static String packageOf(JavaClass type) {
    return type.getPackageName().replaceFirst("org\\.cellulate\\.?", "");
  }

  /** The front ends are compiled after this test, so their sources are read. */
  private static Stream<Use> writtenUses() {
    return Stream.of("core", "cli", "studio", "spark")
        .map(module -> ROOT.resolve(module + "/src/main/java/org").toFile())
        .flatMap(folder -> FileUtils.listFiles(folder, new String[] {"java"}, true).stream())
        .flatMap(file -> usesIn(file.getName(), read(file.toPath())));
  }

  private static Stream<Use> usesIn(String file, String text) {
    String from = found("(?m)^package org\\.cellulate\\.?([\\w.]*);", text).get(0);
    String code = text.replaceAll("(?s)/\\*\\*.*?\\*/", "");
    return found("org\\.cellulate\\.([a-z0-9.]+)\\.[A-Z]", code).stream()
        .map(to -> new Use(from, to, file));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A module that is named after its file may change its name, and so must not be published on. */
  @Test
  void everyRequiredLibraryNamesItsOwnModule() throws IOException {
    Set<String> named = new HashSet<>();
    ModuleFinder.ofSystem().findAll().forEach(module -> named.add(module.descriptor().name()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        declaredName(new File(entry)).ifPresent(named::add);
      }
    }
    assertThat(found("requires [^;]*?([\\w.]+);", MODULE)).isNotEmpty().isSubsetOf(named);
  }

  private static Optional<String> declaredName(File file) throws IOException {
    try (JarFile jar = new JarFile(file, false, JarFile.OPEN_READ, Runtime.version())) {
      JarEntry descriptor = jar.getJarEntry("module-info.class");
      return descriptor != null
          ? Optional.of(ModuleDescriptor.read(jar.getInputStream(descriptor)).name())
          : Optional.ofNullable(jar.getManifest())
              .map(manifest -> manifest.getMainAttributes().getValue("Automatic-Module-Name"));
    }
  }
}
