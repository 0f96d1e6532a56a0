package io.ergon.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Finds broken links: in Markdown files, and wherever a message, a comment or a script names a page
 * of the manual by its path from the project's root.
 */
class LinksTest {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern CODE_SPAN = Pattern.compile("`[^`\\n]*`");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
  private static final Pattern NAMED_PAGE =
      Pattern.compile("(?<![\\w/])(docs/[\\w/-]+\\.(?:md|svg)(?:#[\\w-]+)?)");

  /** What builds and tools leave behind, and this file, whose samples are broken on purpose. */
  private static final Set<String> SKIPPED =
      Set.of("target", ".git", ".idea", ".lake", "LinksTest.java");

  /** A file of more bytes is no source, but perhaps a game that someone has generated. */
  private static final long LARGEST_SOURCE = 1 << 20;

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    assertThat(brokenLinks(Cli.ROOT)).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    Path readme = Cli.ROOT.resolve("README.md");
    assertThat(links(Files.readString(readme)).map(Cli.ROOT::resolve))
        .containsAll(Pages.under(Cli.ROOT).stream().filter(page -> !page.equals(readme)).toList());
  }

  @Test
  void missingFilesAndHeadingsAreFound(@TempDir Path root) throws IOException {
    Files.writeString(
        Files.createDirectory(root.resolve("docs")).resolve("a.md"),
        """
        # How `--check` works, in short
        [right](#how---check-works-in-short) [wrong](#comment) [up](../Main.java) `[code](none)`
        ```sh
        # comment
        ```
        """);
    Files.writeString(root.resolve("README.md"), "[right](docs/a.md) ![wrong](docs/b.png)");
    Files.writeString(root.resolve("Main.java"), "See docs/a.md, docs/a.md#gone and docs/old.md.");
    assertThat(brokenLinks(root))
        .containsExactlyInAnyOrder(
            Path.of("docs", "a.md") + ": #comment",
            "README.md: docs/b.png",
            "Main.java: docs/a.md#gone",
            "Main.java: docs/old.md");
  }

  private static List<String> brokenLinks(Path root) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path file : sources(root)) {
      boolean markdown = file.toString().endsWith(".md");
      // A page's path is ASCII, and ISO 8859-1 decodes any file, even a binary one.
      String text = markdown ? Files.readString(file) : Files.readString(file, ISO_8859_1);
      for (String link : (markdown ? links(text) : matches(NAMED_PAGE, text)).toList()) {
        if (!leadsSomewhere(link, file, markdown ? file.getParent() : root)) {
          broken.add(root.relativize(file) + ": " + link);
        }
      }
    }
    return broken;
  }

  private static boolean leadsSomewhere(String link, Path from, Path base) throws IOException {
    List<String> parts = Splitter.on('#').limit(2).splitToList(link);
    Path target = parts.get(0).isEmpty() ? from : base.resolve(parts.get(0));
    return Files.exists(target)
        && (parts.size() == 1 || anchors(Files.readString(target)).contains(parts.get(1)));
  }

  /** Returns the anchors of a page's headings, as GitHub spells them. */
  private static List<String> anchors(String page) {
    return matches(HEADING, CODE_BLOCK.matcher(page).replaceAll(""))
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private static Stream<String> links(String page) {
    return matches(LINK, CODE_SPAN.matcher(CODE_BLOCK.matcher(page).replaceAll("")).replaceAll(""));
  }

  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }

  private static List<Path> sources(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        if (SKIPPED.contains(entry.getFileName().toString()) || Files.isSymbolicLink(entry)) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          files.addAll(sources(entry));
        } else if (Files.size(entry) <= LARGEST_SOURCE) {
          files.add(entry);
        }
      }
    }
    return files;
  }
}
