package fpa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.core.Internal;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The Javadoc that a user of the library gets. */
class JavadocIT {
  private static String entry(String name) throws IOException {
    File[] jars =
        new File("../lib/target").listFiles((folder, file) -> file.endsWith("-javadoc.jar"));
    try (ZipFile jar = new ZipFile(jars[0])) {
      assertThat(jar.getEntry(name)).as("no page " + name).isNotNull();
      return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  @Test
  void showsTheDocumentedTypesAlone() throws IOException {
    assertThat(
            Pattern.compile("\"p\":\"([\\w.]+)\",\"l\":\"(\\w+)\"")
                .matcher(entry("type-search-index.js"))
                .results()
                .map(type -> type.group(1) + "." + type.group(2)))
        .containsExactlyInAnyOrderElementsOf(ArchitectureTest.documented());
  }

  @Test
  void showsNoSerializedField() throws IOException {
    assertThat(entry("serialized-form.html")).doesNotContain("Serialized Fields");
  }

  @Test
  void showsEachPublicMethodUnlessItIsInternal() throws Exception {
    for (String type : ArchitectureTest.documented()) {
      String page = entry(type.replace('.', '/') + ".html");
      List<String> api =
          ArchitectureTest.ALL.get(type).getMethods().stream()
              .filter(
                  method ->
                      ArchitectureTest.isPublic(method) && !method.isAnnotatedWith(Internal.class))
              .map(method -> method.getName())
              .toList();
      assertThat(
              Pattern.compile("class=\"detail\" id=\"(\\w+)\\(")
                  .matcher(page)
                  .results()
                  .map(method -> method.group(1)))
          .as(type)
          .containsExactlyInAnyOrderElementsOf(api);
      assertThat(page).as(type).doesNotContain("@Internal");
    }
  }
}
