package org.asis;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.asis");

    @Test
    void theLibraryNeedsNothingButMathematics() {
        classes()
                .that()
                .resideInAnyPackage(Signatures.LIBRARY)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.asis.model",
                        "org.asis.estimate",
                        "org.asis.estimate.tail",
                        "org.asis.allocate",
                        "java.lang",
                        "java.lang.invoke",
                        "java.lang.runtime",
                        "java.math",
                        "java.util",
                        "java.util.function",
                        "java.util.random",
                        "java.util.stream",
                        "org.apache.commons.math3..",
                        "org.jspecify..",
                        "")
                .check(PRODUCT);
    }

    @Test
    void theLibraryHasNoThreadsClockOrUnseededChance() {
        noClasses()
                .that()
                .resideInAnyPackage(Signatures.LIBRARY)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.lang\\.(Thread|System|Runtime|Process.*)|java\\.util\\.(Date|Timer|Random)")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(SplittableRandom.class)
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "it goes parallel", call -> call.getName().startsWith("parallel")))
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.asis.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "java.sql.., org.asis.store",
        "org.zeromq.., org.asis.protocol org.asis.worker org.asis.dispatch",
        "org.snakeyaml.., org.asis.campaign.file",
        "picocli.., org.asis.cli"
    })
    void eachTechnologyStaysInItsPackages(String technology, String packages) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages.split(" "))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(technology)
                .check(PRODUCT);
    }
}
