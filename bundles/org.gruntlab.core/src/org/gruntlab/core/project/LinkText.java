package org.gruntlab.core.project;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.model.LabTest;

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

  public static Optional<LinkText> parse(String words) {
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
    List<LabTest> ofMethod =
        Projects.project(holder).stream()
            .flatMap(project -> Projects.tests(project).stream())
            .filter(test -> test != holder && test.getMethod().equalsIgnoreCase(method))
            .toList();
    if (!place.isEmpty()) {
      return ofMethod.stream()
          .filter(
              test ->
                  places(test).stream()
                      .map(LinkText::squeeze)
                      .anyMatch(squeeze(place)::equalsIgnoreCase))
          .toList();
    }
    List<LabTest> near =
        ofMethod.stream()
            .filter(
                test ->
                    Projects.sample(test).isPresent() && test.eContainer() == holder.eContainer())
            .toList();
    return near.isEmpty() ? ofMethod : near;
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
    return place.replaceAll("\\h*/\\h*", "/");
  }
}
