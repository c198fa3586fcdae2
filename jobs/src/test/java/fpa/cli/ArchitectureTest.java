package fpa.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.search.task.SavedSearch;
import fpa.search.task.SearchStrategy;
import fpa.search.task.TaskLoop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shape of all modules, which only this one sees together. */
class ArchitectureTest {
  private static final int MAX_FILES = 22;
  private static final Set<String> OF_LIKE_THINGS =
      Set.of("fpa.construct.builtin", "fpa.bound.rules");

  static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("fpa");

  /** The types of docs/library.md's table. */
  static List<String> documented() throws IOException {
    return Files.readAllLines(Path.of("../docs/library.md")).stream()
        .filter(line -> line.startsWith("| `fpa."))
        .map(line -> line.replaceAll("[|`,]", " ").strip().split(" +"))
        .flatMap(words -> Arrays.stream(words).skip(1).map(type -> words[0] + "." + type))
        .toList();
  }

  static boolean isPublic(HasModifiers each) {
    return each.getModifiers().contains(JavaModifier.PUBLIC);
  }

  private static Stream<JavaClass> types() {
    return ALL.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  private static JavaClass top(JavaClass type) {
    return type.getEnclosingClass().map(ArchitectureTest::top).orElse(type);
  }

  private static Stream<JavaClass> inSignature(JavaCodeUnit member) {
    return Stream.concat(member.getParameterTypes().stream(), Stream.of(member.getReturnType()))
        .flatMap(type -> type.getAllInvolvedRawTypes().stream())
        .map(ArchitectureTest::top);
  }

  private static List<Path> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("fpa.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void onlyAPackageOfLikeThingsIsLarge() {
    assertThat(
            types()
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy(
            (name, files) ->
                assertThat(files <= MAX_FILES || OF_LIKE_THINGS.contains(name)).as(name).isTrue());
  }

  @Test
  void aPublicTypeIsDocumentedOrMarkedInternal() throws IOException {
    assertThat(
            types()
                .filter(type -> isPublic(type) && !type.isAnnotatedWith(Internal.class))
                .map(JavaClass::getName))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    documented().stream(),
                    Stream.of(
                        "fpa.core.Internal",
                        "fpa.cli.Main",
                        "fpa.spark.Datasets",
                        "fpa.spark.Registrator"))
                .toList());
  }

  @Test
  void theApiNamesNoInternalType() throws IOException {
    List<String> api = documented();
    assertThat(
            ALL.stream()
                .filter(type -> isPublic(type) && api.contains(top(type).getName()))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member -> isPublic(member) && !member.isAnnotatedWith(Internal.class)))
        .isNotEmpty()
        .noneMatch(
            member -> inSignature(member).anyMatch(type -> type.isAnnotatedWith(Internal.class)));
  }

  /** The vector kernels are made by reflection. */
  @Test
  void anInternalTypeIsPublicOnlyIfAnotherPackageNeedsIt() {
    Set<JavaClass> needed = new HashSet<>();
    for (JavaClass user : ALL) {
      user.getDirectDependenciesFromSelf().stream()
          .map(use -> top(use.getTargetClass().getBaseComponentType()))
          .filter(used -> !used.getPackageName().equals(user.getPackageName()))
          .forEach(needed::add);
      user.getCodeUnits().stream()
          .filter(member -> isPublic(member) && isPublic(top(user)))
          .flatMap(ArchitectureTest::inSignature)
          .filter(used -> !used.equals(top(user)))
          .forEach(needed::add);
    }
    assertThat(
            types()
                .filter(type -> type.isAnnotatedWith(Internal.class) && !needed.contains(type))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("VectorArithmetic", "VectorLaneCounter", "VectorMaskUnion");
  }

  /** The JVM's own option for the Vector API is no flag of ours. */
  @Test
  void theLibraryNamesNoFlag() throws IOException {
    assertThat(sources("../lib/src/main/java"))
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(file)
                    .content(UTF_8)
                    .doesNotContainPattern("\"[^\"\\n]*--(?!add-modules)[a-z]"));
  }

  @Test
  void noCodeBranchesOnAMessage() throws IOException {
    assertThat(
            Stream.concat(
                sources("../lib/src/main/java").stream(), sources("src/main/java").stream()))
        .allSatisfy(
            file ->
                assertThat(file)
                    .content(UTF_8)
                    .doesNotContainPattern(
                        "(getMessage|how|reason)\\(\\)\\)*\\s*\\.(contains|equals|matches|startsWith|endsWith)"));
  }

  /** Its tasks must give the same results whenever they run. */
  @Test
  void noJobAndNoStrategyReadsTheClock() {
    noClasses()
        .that()
        .implement(Job.class)
        .or()
        .implement(TaskLoop.Task.class)
        .or()
        .implement(SearchStrategy.class)
        .or()
        .resideInAPackage("fpa.search.*")
        .and()
        .doNotBelongToAnyOf(TaskLoop.class, SavedSearch.class)
        .should()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .check(ALL);
    noClasses()
        .that()
        .implement(Job.class)
        .should()
        .callMethod(System.class, "currentTimeMillis")
        .check(ALL);
  }
}
