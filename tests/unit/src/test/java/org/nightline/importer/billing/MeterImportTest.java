package org.nightline.importer.billing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.CustomerMeters;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class MeterImportTest {
    private static final String REGISTER = "Account,Zone,Installation date|";

    @TempDir
    Path folder;

    private String run(String command, Object... arguments) {
        Rig.Ran ran =
                Rig.command(Stream.concat(Stream.of(command, folder.resolve("town.nightline")), Stream.of(arguments))
                        .toArray());
        return ran.out() + ran.err();
    }

    private Path file(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace('|', '\n') + "\n");
    }

    private Inputs hill() {
        ProjectContent content =
                ProjectFile.open(folder.resolve("town.nightline")).content();
        return Inputs.of(Outline.named(Outline.zones(content.project()), "Hill").orElseThrow(), Rig.context(content));
    }

    private double age(String account) {
        return hill().customerMeters().orElseThrow().register().get(account).ageOn(LocalDate.of(2025, 7, 1));
    }

    private static void assertSays(String words, String said) {
        assertTrue(said.contains(words), said);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Account,Name,Address,Zone,Meter no,Installation date,Annual consumption (m3)|A1,Ann Lee,4 Elm Row,Hill,M7,2005-07-01,200",
                "Cuenta;Sector;Año de instalación|A1;Hill;2005",
                "Matrícula;Setor;Idade do hidrômetro (anos)|A1;Hill;20",
                "Abonné;Secteur;Date de pose|A1;Hill;30/06/2005",
                "Account,DMA,Installed,Age|A1,Hill,1900-01-01,20"
            })
    void aRegisterGivesADateAYearOrAnAgeInAnyLanguage(String rows) throws IOException {
        String said = run("import", file("register.csv", rows));
        assertTrue(Files.exists(folder.resolve("town.nightline")), said);
        assertEquals(20, age("A1"), 0.01);
        assertTrue(hill().billing().isEmpty());
    }

    @Test
    void billsThatGiveTheMetersAgeAreStillBilling() throws IOException {
        run("import", file("bills.csv", "Account,Zone,Month,Consumption (m3),Meter age|A1,Hill,2025-01,12,20"));
        assertEquals(12, hill().billing().orElseThrow().months().getFirst().volume());
    }

    @Test
    void badRowsAreNamedAndALaterRegisterLiesOverAnEarlierUntilItIsRemoved() throws IOException {
        Path first = file(
                "first.csv", REGISTER + "A1,Hill,1995|A1,Hill,2005|A2,Hill,2015|A3,Hill,1900|A4,,2001|A5,Hill,2999");
        String said = run("import", first);
        Stream.of("1 row repeats", "row 5", "before 1920", "No zone", "row 7")
                .forEach(words -> assertSays(words, said));
        assertEquals(2, hill().customerMeters().orElseThrow().register().size());
        assertSays("already been imported", run("import", first));
        assertSays("updates", run("import", file("later.csv", REGISTER + "A1,Hill,2024")));
        assertEquals(1, age("A1"), 0.01);
        assertEquals(10, age("A2"), 0.01);
        assertSays("later.csv", run("billing"));
        run("billing", "--file", "later.csv", "--remove");
        assertEquals(20, age("A1"), 0.01);
        run("billing", "--file", "first.csv", "--remove");
        assertTrue(hill().customerMeters().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Meter age (years),Under-registration (%)|10,7",
                "Contador;Edad (años);Error (%)|M1;10;-7",
                "Conta;Data de instalação;Data do ensaio;Exatidão (%)|A1;20/03/2014;20/03/2024;93",
                "Âge;Sous-comptage|10;7%"
            })
    void aTestGivesTheUnderRegistrationInAnyConvention(String rows) throws IOException {
        String said = run("import", file("register.csv", REGISTER + "A1,Hill,2005"), file("tests.csv", rows));
        assertTrue(Files.exists(folder.resolve("town.nightline")), said);
        CustomerMeters.MeterTest test =
                hill().customerMeters().orElseThrow().tests().getFirst();
        assertEquals(10, test.age(), 0.01);
        assertEquals(7, test.underRegistration(), 1e-9);
        assertSays("already been imported", run("import", folder.resolve("tests.csv")));
        run("billing", "--file", "tests.csv", "--remove");
        assertEquals(List.of(), hill().customerMeters().orElseThrow().tests());
    }

    @Test
    void neitherTheSignNorTheScaleOfTestsIsGuessed() throws IOException {
        run("import", file("register.csv", REGISTER + "A1,Hill,2005"));
        assertSays("too small", run("import", file("shares.csv", "Age,Accuracy|10,0.93|20,0.88")));
        Path unsigned = file("tests.csv", "Age,Error (%)|10,7|20,12");
        assertSays("record too much", run("import", unsigned));
        run("import", unsigned, "--column", "Error (%)=underRegistration");
        assertEquals(
                List.of(new CustomerMeters.MeterTest(10, 7), new CustomerMeters.MeterTest(20, 12)),
                hill().customerMeters().orElseThrow().tests());
    }
}
