package majorant.verify.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import majorant.problem.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** What a program can be written against, as lines of text that a later release must keep. */
final class Surface {
  static final Set<String> API =
      Set.of(
          "majorant.problem",
          "majorant.inequality",
          "majorant.newton",
          "majorant.step",
          "majorant.barrier",
          "majorant.model",
          "majorant.io",
          "majorant.verify.contract",
          "majorant.verify.prove");

  /** Starts the line of a method that a user's class must implement. */
  static final String DEMANDED = "demands ";

  private Surface() {}

  /** Returns the public types of the API packages, and their members. */
  static SortedSet<String> java() {
    SortedSet<String> lines = new TreeSet<>();
    Path main =
        Path.of(
            URI.create(
                Problem.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    new ClassFileImporter()
            .importPaths(API.stream().map(name -> main.resolve(name.replace('.', '/'))).toList())
            .stream()
            .filter(type -> API.contains(type.getPackageName()))
            .map(JavaClass::reflect)
            .filter(Surface::isVisible)
            .forEach(type -> describe(type, lines));
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void describe(Class<?> type, Set<String> lines) {
    String name = type.getName();
    String kind = type.isInterface() ? "interface" : type.getSuperclass().getName();
    lines.add("type " + name + " is " + kind);
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
      lines.add("type " + name + " is open");
      Arrays.stream(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> lines.add(DEMANDED + name + " " + method.getName()));
    }
    for (Class<?> parent : type.getInterfaces()) {
      if (isVisible(parent) && !isInternal(parent)) {
        lines.add("type " + name + " is " + parent.getName());
      }
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        lines.add("constant " + name + " " + ((Enum<?>) constant).ordinal() + " " + constant);
      }
    }
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        lines.add("field " + field.toGenericString());
      }
    }
    Stream.concat(
            Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> lines.add("member " + name + " " + signature(member)));
  }

  private static boolean isInternal(Class<?> type) {
    return type.getName().startsWith("majorant.") && !API.contains(type.getPackageName());
  }

  private static String signature(Executable member) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + (member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new")
        + Arrays.stream(member.getGenericParameterTypes()).map(Type::getTypeName).toList()
        + (member.getExceptionTypes().length == 0
            ? ""
            : " throws " + Arrays.toString(member.getExceptionTypes()));
  }

  /** Returns each command's flags and arguments, with the words that they take. */
  static SortedSet<String> flags() {
    SortedSet<String> lines = new TreeSet<>();
    for (CommandLine command : Main.commandLine().getCommandSpec().subcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      spec.options()
          .forEach(
              option ->
                  Arrays.stream(option.names())
                      .forEach(
                          name -> describe("flag " + spec.name() + " " + name, option, lines)));
      spec.positionalParameters()
          .forEach(each -> describe("argument " + spec.name() + " " + each.index(), each, lines));
    }
    return lines;
  }

  private static void describe(String name, ArgSpec argument, Set<String> lines) {
    lines.add(name + " takes " + argument.arity());
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(word -> lines.add(name + " takes " + word));
    }
  }

  /**
   * Returns the fields that a command prints, each with its JSON type, and the ids among them.
   *
   * @param folder takes the place of DIR in the command
   */
  static SortedSet<String> fields(String command, Path folder) throws IOException {
    String[] words =
        Arrays.stream((command + " --json").split(" "))
            .map(word -> word.replace("DIR", folder.toString()))
            .toArray(String[]::new);
    SortedSet<String> lines = new TreeSet<>();
    describe(command + " -> ", Invocation.of(words).json(), lines);
    return lines;
  }

  private static void describe(String path, JsonNode node, Set<String> lines) {
    // What lies inside these is the protocol's own, and varies with the input.
    boolean opaque = path.matches(".*/(request|reply|expected)");
    if (node.isValueNode() || opaque) {
      lines.add(path + " " + (path.endsWith("/id") ? node.asText() : node.getNodeType()));
    } else if (node.isArray()) {
      node.forEach(entry -> describe(path + "[]", entry, lines));
    } else {
      node.properties()
          .forEach(field -> describe(path + "/" + field.getKey(), field.getValue(), lines));
    }
  }
}
