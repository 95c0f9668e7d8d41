package org.gruntlab.core.project;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;

/**
 * A cell that takes another test's result, as it is typed and stored: {@code → uniaxial / BH-2 /
 * 203 : R_c}.
 *
 * @param place the borehole, sample and number, or a calculation's name; may be empty
 * @param result may be empty, for the result that the field declares
 */
public record LinkText(String method, String place, String result) {
  private static final Pattern LINK =
      Pattern.compile("(?s)(?:→|->)\\h*([^/:]+?)\\h*(?:/\\h*(.+?))?\\h*(?::\\h*(\\w+))?");

  /** Longer text is no link, and would only keep the pattern busy. */
  private static final int LONGEST = 1_000;

  private static final Pattern SLASH = Pattern.compile("\\h*/\\h*");

  public static Optional<LinkText> parse(String words) {
    if (!words.startsWith("→") && !words.startsWith("->") || words.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher link = LINK.matcher(words);
    return link.matches()
        ? Optional.of(
            new LinkText(
                link.group(1),
                Objects.requireNonNullElse(link.group(2), ""),
                Objects.requireNonNullElse(link.group(3), "")))
        : Optional.empty();
  }

  /** The link that names a test in full. */
  public static LinkText to(LabTest test, String result) {
    return new LinkText(test.getMethod(), places(test).getFirst(), result);
  }

  /**
   * The tests that it may mean, from the test that holds it. With no place, the sample's own come
   * first.
   */
  public List<LabTest> candidates(LabTest holder) {
    Optional<Project> project = Projects.project(holder);
    if (project.isEmpty()) {
      return List.of();
    }
    Predicate<LabTest> ofMethod =
        test -> test != holder && test.getMethod().equalsIgnoreCase(method);
    if (!place.isEmpty()) {
      String wanted = squeeze(place);
      return around(project.get(), wanted)
          .filter(ofMethod)
          .filter(
              test ->
                  places(test).stream().map(LinkText::squeeze).anyMatch(wanted::equalsIgnoreCase))
          .toList();
    }
    List<LabTest> near =
        Projects.sample(holder).stream()
            .flatMap(sample -> sample.getTests().stream())
            .filter(ofMethod)
            .toList();
    return near.isEmpty() ? Projects.tests(project.get()).stream().filter(ofMethod).toList() : near;
  }

  /** The tests that a place may name: a sample's place begins with the name of its borehole. */
  private static Stream<LabTest> around(Project project, String place) {
    Stream<LabTest> ofSamples =
        project.getBoreholes().stream()
            .filter(borehole -> mayBegin(place, borehole.getName()))
            .flatMap(borehole -> borehole.getSamples().stream())
            .flatMap(sample -> sample.getTests().stream());
    return Stream.concat(ofSamples, Projects.withoutSample(project).stream());
  }

  /** Compares up to the name's first space or slash, where spellings may start to differ. */
  private static boolean mayBegin(String place, String name) {
    int length = 0;
    while (length < name.length()
        && name.charAt(length) > ' '
        && name.charAt(length) != '/'
        && !Character.isSpaceChar(name.charAt(length))) {
      length++;
    }
    return place.regionMatches(true, 0, name, 0, length);
  }

  @Override
  public String toString() {
    return "→ "
        + method
        + (place.isEmpty() ? "" : " / " + place)
        + (result.isEmpty() ? "" : " : " + result);
  }

  /** Names may hold slashes themselves, so whole spellings are compared, the fullest first. */
  private static List<String> places(LabTest test) {
    Identity identity = Identity.of(test);
    String sample =
        Stream.of(identity.borehole(), identity.sample())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" / "));
    return !sample.isEmpty()
        ? List.of(sample + " / " + identity.test(), sample)
        : List.of(identity.test());
  }

  private static String squeeze(String place) {
    return SLASH.matcher(place).replaceAll("/");
  }
}
