package org.cellulate;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cellulate");

  @Test
  void ideasDependOneWay() {
    slices().matching("org.cellulate.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  /** Machinery may use the types of the idea that it lies beneath. */
  @Test
  void machineryDependsOneWay() {
    slices().matching("org.cellulate.(*).(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void aSurfaceKnowsNothingOfQubits() {
    noClasses()
        .that()
        .resideInAPackage("org.cellulate.surface")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..code..", "..gf2..")
        .check(SOURCE);
  }

  @Test
  void resultsComeFromTheChecksAlone() {
    noClasses()
        .that()
        .resideInAnyPackage("..distance..", "..logical..", "..homology..", "..decode..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..family..", "..design..", "..surface..")
        .check(SOURCE);
  }
}
