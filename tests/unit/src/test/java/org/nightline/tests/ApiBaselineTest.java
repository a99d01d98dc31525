package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder of releng/api holds the classes that a release promised. Today's must serve all that those did. */
class ApiBaselineTest {
    @TempDir
    Path folder;

    private static Stream<Path> releases() throws IOException {
        return Files.list(Path.of("releng/api")).map(release -> release.resolve("api.jar"));
    }

    private static List<String> classesIn(Path jar) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .toList();
        }
    }

    private Path today(List<String> classes) throws IOException {
        Map<String, byte[]> built = BuiltClasses.byEntryName();
        Path jar = folder.resolve("today.jar");
        try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : classes) {
                if (built.containsKey(name)) {
                    out.putNextEntry(new ZipEntry(name));
                    out.write(built.get(name));
                }
            }
        }
        return jar;
    }

    private static List<String> breaks(Path released, Path now) {
        var options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        return new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(released.toFile(), "1"), new JApiCmpArchive(now.toFile(), "2")).stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(type -> type.getFullyQualifiedName()
                                + type.getCompatibilityChanges().stream()
                                        .map(change -> change.getType())
                                        .toList()
                                + type.getMethods().stream()
                                        .filter(method -> !method.isBinaryCompatible() || !method.isSourceCompatible())
                                        .map(method -> method.getName()
                                                + method.getCompatibilityChanges().stream()
                                                        .map(change -> change.getType())
                                                        .toList())
                                        .toList())
                        .toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingThatWasPromisedIsBroken(Path released) throws IOException {
        assertEquals(List.of(), breaks(released, today(classesIn(released))));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aClassThatIsGoneIsABreak(Path released) throws IOException {
        List<String> found = breaks(
                released,
                today(classesIn(released).stream()
                        .filter(name -> !name.endsWith("/Pick.class"))
                        .toList()));
        assertTrue(found.stream().anyMatch(text -> text.contains("core.Pick[CLASS_REMOVED")), found.toString());
    }
}
