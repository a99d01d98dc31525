package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.text.MessageFormat;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.language.Language;
import org.nightline.core.language.Template;

/** Reads every message in the product's source, so that a malformed one fails the build and not a user's work. */
class MessageSourceTest {
    private static final Set<String> MAKERS = Set.of("msg", "tr", "Message.msg", "Message.tr");

    /** The English of every message that has been read. */
    final Set<String> found = new LinkedHashSet<>();

    List<String> faultsIn(List<Path> sources) throws IOException {
        List<String> faults = new ArrayList<>();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            var task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                Path name = Path.of(unit.getSourceFile().getName()).getFileName();
                new TreeScanner<Void, Void>() {
                    @Override
                    public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
                        if (MAKERS.contains(call.getMethodSelect().toString())) {
                            if (call.getArguments().getFirst() instanceof LiteralTree literal) {
                                found.add(String.valueOf(literal.getValue()));
                            }
                            faultOf(call.getArguments()).ifPresent(fault -> faults.add(name + ": " + fault));
                        }
                        return super.visitMethodInvocation(call, nothing);
                    }

                    /** Joining a message to a string words it at once, in whatever language happens to be current. */
                    @Override
                    public Void visitBinary(BinaryTree joined, Void nothing) {
                        Stream.of(joined.getLeftOperand(), joined.getRightOperand())
                                .filter(side -> side instanceof MethodInvocationTree call
                                        && call.getMethodSelect().toString().endsWith("msg"))
                                .forEach(side -> faults.add(name + ": joined with +: " + side));
                        return super.visitBinary(joined, nothing);
                    }
                }.scan(unit, null);
            }
        }
        return faults;
    }

    private static Optional<String> faultOf(List<? extends ExpressionTree> call) {
        // The parser has already joined literals that stand on several lines.
        if (!(call.getFirst() instanceof LiteralTree literal && literal.getValue() instanceof String english)) {
            return Optional.of("not a literal: " + call.getFirst());
        }
        List<String> names;
        try {
            names = Template.parse(english).names();
        } catch (IllegalArgumentException malformed) {
            return Optional.of("malformed: " + english);
        }
        if (names.size() != call.size() - 1) {
            return Optional.of("wrong number of arguments: " + english);
        }
        if (call.stream().skip(1).anyMatch(MessageSourceTest::hasWords)) {
            return Optional.of("words in an argument: " + english);
        }
        return readsAsInIcu(english, names) ? Optional.empty() : Optional.of("ICU reads it otherwise: " + english);
    }

    private static boolean readsAsInIcu(String english, List<String> names) {
        var icu = new MessageFormat(english, Locale.UK);
        return Stream.of(0, 1, 2)
                .allMatch(count -> Language.ENGLISH
                        .format(english, Collections.nCopies(names.size(), count))
                        .equals(icu.format(
                                names.stream().collect(Collectors.toMap(name -> name, name -> (Object) count)))));
    }

    private static boolean hasWords(ExpressionTree argument) {
        return switch (argument) {
            case LiteralTree literal -> literal.getValue() instanceof String text && text.matches("(?s).*\\p{L}{2}.*");
            case ParenthesizedTree inner -> hasWords(inner.getExpression());
            case BinaryTree joined -> hasWords(joined.getLeftOperand()) || hasWords(joined.getRightOperand());
            case ConditionalExpressionTree choice ->
                hasWords(choice.getTrueExpression()) || hasWords(choice.getFalseExpression());
            default -> false;
        };
    }

    @Test
    void everyMessageIsWholeAndHasItsArguments() throws IOException {
        try (Stream<Path> files = Stream.concat(Files.walk(Path.of("bundles")), Files.walk(Path.of("examples")))) {
            List<Path> sources = files.filter(
                            file -> file.toString().replace('\\', '/').matches(".*/src/.*\\.java"))
                    .toList();
            assertEquals("", String.join("\n", faultsIn(sources)));
        }
        assertTrue(found.size() > 100);
    }

    @Test
    void eachKindOfFaultIsFound(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("A.java"), """
                class A { Object[] all = {
                    msg("Zone " + name), msg("{a"), tr("{a} {b}", 1), msg("{a}", up ? "rose" : "fell"), msg("{a}" + ".", 1),
                    key + msg("Flow")};
                }""");
        assertEquals(
                List.of(
                        "A.java: not a literal: \"Zone \" + name",
                        "A.java: malformed: {a",
                        "A.java: wrong number of arguments: {a} {b}",
                        "A.java: words in an argument: {a}",
                        "A.java: joined with +: msg(\"Flow\")"),
                faultsIn(List.of(source)));
    }
}
