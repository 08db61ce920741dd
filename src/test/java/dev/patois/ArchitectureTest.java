package dev.patois;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports point one way. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.patois");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void syntaxNeverSeesSemantics() {
    forbid("dev.patois.syntax..", "dev.patois.semantics..");
  }

  @Test
  void semanticsNeverSeesSyntax() {
    forbid("dev.patois.semantics..", "dev.patois.syntax..", "dev.patois.grammar..", "org.antlr..");
  }

  @Test
  void theTreeHoldsNothingOfAntlr() {
    forbid("dev.patois.ast..", "org.antlr..");
  }

  @Test
  void theCoreDependsOnNoLanguage() {
    for (String core : List.of("ast", "value", "runtime")) {
      forbid(
          "dev.patois." + core + "..",
          "dev.patois.grammar..",
          "dev.patois.syntax..",
          "dev.patois.library..",
          "dev.patois.semantics.modules..");
    }
  }

  @Test
  void onlyTheCommandLineNeedsPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.patois.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(MAIN);
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(MAIN);
  }
}
