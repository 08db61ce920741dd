package dev.patois;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports point one way, and only the edge touches the world outside. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(place -> !place.contains("/test/"))
          .importPackages("dev.patois");

  /** What parsing and interpreting need, all of which a browser can run. */
  private static final String[] PORTABLE =
      Stream.of(
              "source",
              "ast",
              "value",
              "syntax",
              "semantics",
              "runtime",
              "language",
              "bundle",
              "json",
              "engine",
              "editing",
              "advice",
              "outcome")
          .map(name -> "dev.patois." + name + "..")
          .toArray(String[]::new);

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void syntaxNeverSeesSemantics() {
    forbid("dev.patois..syntax..", "dev.patois.semantics..");
  }

  @Test
  void semanticsNeverSeesSyntax() {
    forbid("dev.patois.semantics..", "dev.patois..syntax..", "dev.patois.grammar..", "org.antlr..");
  }

  @Test
  void theTreeHoldsNothingOfAntlr() {
    forbid("dev.patois.ast..", "org.antlr..");
  }

  @Test
  void theCoreKnowsNoGrammarAndNoModule() {
    for (String core : List.of("ast", "value", "runtime", "compiler")) {
      forbid(
          "dev.patois." + core + "..",
          "dev.patois.syntax..",
          "dev.patois.language..",
          "dev.patois.semantics.modules..");
    }
  }

  @Test
  void noLanguageImportsAnother() {
    slices().matching("dev.patois.language.(*)..").should().notDependOnEachOther().check(MAIN);
  }

  @Test
  void onlyTheBundleImportsALanguage() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.patois.language.*..", "dev.patois.bundle", "dev.patois.grammar")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.patois.language.*..", "dev.patois.grammar")
        .check(MAIN);
  }

  @Test
  void inspectingNeedsNoSuites() {
    forbid("dev.patois.inspect..", "dev.patois.conformance..");
  }

  @Test
  void theEngineTouchesNothingOutside() {
    noClasses()
        .that()
        .resideInAnyPackage(PORTABLE)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                "dev.patois.jvm..",
                "dev.patois.compiler..",
                "java.nio.file..",
                "java.net..",
                "java.lang.management..",
                "org.objectweb..",
                "com.fasterxml.jackson.databind.."))
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            ClassLoader.class,
            ServiceLoader.class,
            Runtime.class,
            java.io.File.class,
            java.util.concurrent.FutureTask.class)
        .orShould()
        .callMethod(Thread.class, "start")
        .orShould()
        .callMethod(Class.class, "forName", String.class)
        .orShould()
        .callMethod(Class.class, "getResourceAsStream", String.class)
        .check(MAIN);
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
