package dev.plimsoll;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/"))
          .importPackages("dev.plimsoll");

  /** Each package may import only those before it. */
  private static final List<String> ORDER =
      List.of(
          "problem",
          "value",
          "io",
          "stock",
          "formula",
          "policy",
          "model",
          "engine",
          "advice",
          "input",
          "workspace",
          "simulation",
          "ledger",
          "report",
          "web",
          "cli");

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.plimsoll.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void importsPointOneWay() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(inPackage(ORDER.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              ORDER.stream().skip(i + 1L).map(ArchitectureTest::inPackage).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void onlyTheEngineImportsDrools() {
    keepIn("engine", "org.drools..", "org.kie..", "org.mvel2..");
  }

  @Test
  void onlyTheLedgerSpeaksSql() {
    keepIn("ledger", "java.sql..", "org.sqlite..", "org.postgresql..");
  }

  @Test
  void onlyTheWebAppImportsQuarkus() {
    noClasses()
        .that()
        .resideOutsideOfPackage(inPackage("web"))
        .and()
        .doNotHaveSimpleName("Main") // It bears the annotation that names the entry point.
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("io.quarkus..", "jakarta..", "io.vertx..")
                .and(resideOutsideOfPackage("io.quarkus.qute..")))
        .check(PRODUCT);
  }

  @Test
  void modelsStocksAndAdviceKnowNothingOfFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            inPackage("model"), inPackage("stock"), inPackage("policy"), inPackage("advice"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..", "com.fasterxml..")
        .check(PRODUCT);
  }

  @Test
  void tablesAreReadWithNoKnowledgeOfFisheries() {
    noClasses()
        .that()
        .resideInAPackage(inPackage("io"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.plimsoll\\.value\\.(Fact|Value|Quantity|Term|Vocabulary|Units)")
        .check(PRODUCT);
  }

  private static void keepIn(String ours, String... theirs) {
    noClasses()
        .that()
        .resideOutsideOfPackage(inPackage(ours))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(theirs)
        .check(PRODUCT);
  }

  private static String inPackage(String name) {
    return "dev.plimsoll." + name + "..";
  }
}
