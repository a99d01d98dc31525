package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import org.junit.jupiter.api.Test;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The API takes plain strings for plug-ins' sake. Our own code must not use that, since such text is never translated. */
class PlainStringsTest {
    private static List<ClassFile> ownClasses() throws IOException {
        List<ClassFile> classes = new ArrayList<>();
        for (byte[] bytes : BuiltClasses.byEntryName().values()) {
            classes.add(new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes))));
        }
        return classes;
    }

    private static boolean isInCore(ClassFile type) {
        return type.getName().matches("org\\.nightline\\.core\\.(?!rules).*");
    }

    /** Returns the methods and constructors of a class that have a twin which takes messages for some of their strings. */
    private static Stream<String> plainOverloads(Class<?> type) {
        List<Executable> all = Stream.<Executable>concat(
                        Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                .toList();
        return all.stream()
                .filter(plain -> !parameters(plain).contains(Message.class.getName()))
                .filter(plain -> all.stream()
                        .anyMatch(twin -> parameters(twin).contains(Message.class.getName())
                                && twin.getName().equals(plain.getName())
                                && parameters(twin)
                                        .replace(Message.class.getName(), String.class.getName())
                                        .equals(parameters(plain))))
                .map(plain -> type.getName() + "." + (plain instanceof Constructor ? "<init>" : plain.getName())
                        + MethodType.methodType(
                                        plain instanceof Method method ? method.getReturnType() : void.class,
                                        plain.getParameterTypes())
                                .toMethodDescriptorString());
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .toList()
                .toString();
    }

    @Test
    void theProductPassesMessagesWhereverItCan() throws Exception {
        List<ClassFile> classes = ownClasses();
        Set<String> plain = new HashSet<>();
        for (ClassFile type :
                classes.stream().filter(PlainStringsTest::isInCore).toList()) {
            plainOverloads(Class.forName(type.getName())).forEach(plain::add);
        }
        // A symbol such as "mm" has no words, and a place is a name that the user gave.
        plain.removeIf(method -> method.startsWith(Unit.class.getName()) || method.startsWith(Message.class.getName()));
        assertTrue(plain.contains("org.nightline.core.Refusal.<init>(Ljava/lang/String;)V"));
        Set<String> uses = new TreeSet<>();
        for (ClassFile type : classes.stream().filter(type -> !isInCore(type)).toList()) {
            ConstPool pool = type.getConstPool();
            for (int i = 1; i < pool.getSize(); i++) {
                if (pool.getTag(i) == ConstPool.CONST_Methodref) {
                    String called = pool.getMethodrefClassName(i) + "." + pool.getMethodrefName(i);
                    if (plain.contains(called + pool.getMethodrefType(i))) {
                        uses.add(type.getName() + " calls " + called);
                    }
                }
            }
        }
        assertEquals("", String.join("\n", uses));
    }
}
