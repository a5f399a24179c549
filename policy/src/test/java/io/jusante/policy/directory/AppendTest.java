package io.jusante.policy.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.policy.PolicyException;
import io.jusante.policy.Savepoint;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AppendTest extends SampleDirectory {

    private void growAndAppend(PolicyDirectory directory, SaveOptions options) throws IOException {
        Samples.grow(policy, random);
        directory.append(policy, Samples.provenance(3), options);
    }

    @Test
    void everyMixOfChangesSurvivesBitForBit() throws IOException {
        PolicyDirectory directory = resumed(root, Disk.PLAIN);
        for (int part = 1; part <= 12; part++) {
            if (part % 4 == 0) {
                policy.pool(1).states().removeFirst();
            }
            if (part % 5 == 0) {
                policy.pool(0).vertices().clear();
                policy.pool(0).feasibilityCuts().clear();
            }
            policy.pool(0).cuts().setActive(0, part % 2 == 0);
            growAndAppend(directory, new SaveOptions(true, part % 3 == 0));
            assertThat(textOfStored(root)).isEqualTo(Samples.textOf(policy));
            assertThat(StoredPolicy.open(root).appendedParts()).isEqualTo(part);
        }
        assertThat(textOfStored(directory.copyAside().orElseThrow())).isEqualTo(Samples.textOf(policy));
        directory.save(policy, Samples.provenance(3), SaveOptions.DEFAULT);
        assertThat(textOfStored(root)).isEqualTo(Samples.textOf(policy));
        assertThat(root).isDirectoryNotContaining("glob:**/{appended,cut_use}");
    }

    @Test
    void whatHasNotChangedIsNotWrittenAgain() throws IOException {
        List<String> created = new ArrayList<>();
        PolicyDirectory directory = resumed(root, new Disk((operation, path) -> {
            if (operation.equals("create")) {
                created.add(root.resolve(Layout.PARTIAL).relativize(path).toString());
            }
        }));
        directory.append(policy, Samples.provenance(3), SaveOptions.DEFAULT);
        assertThat(created)
                .contains(Layout.part(1))
                .noneMatch(name -> name.matches("(cuts|states|vertices|feasibility)/.*"));
        growAndAppend(directory, SaveOptions.DEFAULT);
        long oneIteration = Files.size(root.resolve(Layout.part(2)));
        for (int part = 3; part <= 6; part++) {
            growAndAppend(directory, SaveOptions.DEFAULT);
        }
        assertThat(Files.size(root.resolve(Layout.part(6)))).isLessThan(oneIteration * 5 / 4);
    }

    @Test
    void afterAFaultAtAnyOperationTheRunAppendsOn() throws IOException {
        growAndAppend(resumed(root, Disk.PLAIN), SaveOptions.DEFAULT);
        Savepoint start = new Savepoint(policy);
        AtomicInteger left = new AtomicInteger(-1);
        for (int fault = 0; left.get() < 0; fault++) {
            start.restore();
            Path copy = copyOfRoot("fault-" + fault);
            left.set(fault);
            PolicyDirectory directory = resumed(copy, Disk.unflushed((_, _) -> {
                if (left.getAndDecrement() == 0) {
                    throw new IOException("fault");
                }
            }));
            try {
                growAndAppend(directory, SaveOptions.DEFAULT);
                assertThat(fault).isGreaterThan(50);
            } catch (IOException _) {
                growAndAppend(directory, SaveOptions.DEFAULT);
            }
            assertThat(textOfStored(copy)).isEqualTo(Samples.textOf(policy));
            assertThat(StoredPolicy.open(copy).appendedParts()).isGreaterThan(1);
        }
    }

    @Test
    void aPolicyWhoseFilesWereDeletedUnderTheRunIsWrittenWhole() throws IOException {
        PolicyDirectory directory = resumed(root, Disk.PLAIN);
        Files.delete(root.resolve("cuts/stage_001.bin"));
        growAndAppend(directory, SaveOptions.DEFAULT);
        assertThat(textOfStored(root)).isEqualTo(Samples.textOf(policy));
    }

    @Test
    void aMergeThatIsStoppedLeavesTheParts() throws IOException {
        PolicyDirectory directory = resumed(root, Disk.PLAIN);
        growAndAppend(directory, SaveOptions.DEFAULT);
        AtomicInteger operations = new AtomicInteger();
        assertThatThrownBy(() -> directory.save(
                        policy, Samples.provenance(3), SaveOptions.DEFAULT, () -> operations.incrementAndGet() > 5))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(textOfStored(root)).isEqualTo(Samples.textOf(policy));
        assertThat(root.resolve(Layout.PARTIAL)).doesNotExist();
    }

    @Test
    void aDamagedOrMissingPartIsNamed() throws IOException {
        growAndAppend(resumed(root, Disk.PLAIN), SaveOptions.DEFAULT);
        for (String name : List.of(Layout.part(1), Layout.partIndex(1), Folder.CUT_USE.file(1))) {
            byte[] sound = Files.readAllBytes(root.resolve(name));
            byte[] changed = sound.clone();
            changed[changed.length - 1] ^= 1;
            Files.write(root.resolve(name), changed);
            assertThatThrownBy(() -> Survey.of(root))
                    .isInstanceOf(PolicyException.class)
                    .hasMessageContaining(name + " is damaged");
            Files.delete(root.resolve(name));
            assertThatThrownBy(() -> Survey.of(root)).hasMessage(root.resolve(name) + " is missing");
            Files.write(root.resolve(name), sound);
        }
    }

    @Test
    void aSavepointTakesBackAllThatAnIterationChangesBeforeItsRecord() {
        String before = Samples.textOf(policy);
        long stream = policy.randomStream();
        Savepoint savepoint = new Savepoint(policy);
        Samples.grow(policy, random);
        policy.history().removeLast();
        policy.setRandomStream(stream);
        savepoint.restore();
        assertThat(Samples.textOf(policy)).isEqualTo(before);
    }
}
