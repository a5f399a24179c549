package io.jusante;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.jusante.comm.Communicator;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.simulation.Simulator;
import io.jusante.engine.training.Trainer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "io.jusante.api";
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.jusante");

    @Test
    void dependenciesPointDownTheLayers() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("io.jusante.cli..")
                .layer("api")
                .definedBy("io.jusante.api..")
                .layer("run")
                .definedBy("io.jusante.run..")
                .layer("io")
                .definedBy("io.jusante.io..")
                .layer("engine")
                .definedBy("io.jusante.engine..")
                .layer("policy")
                .definedBy("io.jusante.policy..")
                .layer("comm")
                .definedBy("io.jusante.comm..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("run")
                .mayOnlyBeAccessedByLayers("cli", "api")
                .whereLayer("io")
                .mayOnlyBeAccessedByLayers("cli", "api", "run")
                .whereLayer("engine")
                .mayOnlyBeAccessedByLayers("cli", "api", "run", "io")
                .whereLayer("policy")
                .mayNotAccessAnyLayer()
                .whereLayer("comm")
                .mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(CODE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.jusante.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void ioReadsAndWritesButDrivesNeitherTheRanksNorTheEngine() {
        noClasses()
                .that()
                .resideInAPackage("io.jusante.io..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Communicator.class, WorkerPool.class, Trainer.class, Simulator.class)
                .check(CODE);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.jusante.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(CODE);
    }

    @Test
    void onlyCommSpeaksMpi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.jusante.comm..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("mpi..")
                .check(CODE);
    }

    @Test
    void theEngineKnowsNoFileFormatAndNoNetwork() {
        noClasses()
                .that()
                .resideInAPackage("io.jusante.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "org.apache.parquet..", "com.google.flatbuffers..", "java.net..")
                .check(CODE);
    }

    @Test
    void theEngineTouchesFilesOnlyToLoadTheSolverAndToExportAnLp() {
        noClasses()
                .that()
                .resideInAPackage("io.jusante.engine..")
                .and()
                .resideOutsideOfPackages("io.jusante.engine.solver..", "io.jusante.engine.diagnosis..")
                .should()
                .dependOnClassesThat(describe(
                        "reach files", type -> type.getName().matches("java\\.nio\\.file\\..*|java\\.io\\.\\w*File.*")))
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(found -> !found.isAnnotatedWith(NullMarked.class))
                .extracting(JavaPackage::getName)
                .allMatch(name -> name.endsWith(".generated"));
    }

    @Test
    void theApiShowsNoTypesButItsOwnAndThoseOfTheJdk() {
        List<JavaClass> shown = CODE.stream()
                .filter(type ->
                        type.getPackageName().equals(API) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(ArchitectureTest::typesShownBy)
                .toList();

        assertThat(shown)
                .extracting(type -> type.getBaseComponentType().getPackageName())
                .contains(API)
                .allMatch(name -> name.equals(API) || name.startsWith("java."));
    }

    private static Stream<JavaClass> typesShownBy(JavaClass type) {
        Stream<JavaClass> inMembers = type.getMembers().stream()
                .filter(ArchitectureTest::isVisible)
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        return Stream.concat(inMembers, type.getAllClassesSelfIsAssignableTo().stream());
    }

    private static boolean isVisible(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
