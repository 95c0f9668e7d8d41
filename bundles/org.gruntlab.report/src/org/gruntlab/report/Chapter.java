package org.gruntlab.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.report.data.Part;

/**
 * Subjects that one design prints in turn.
 *
 * @param pageEach whether a subject is shrunk to fit one page, where the format can do that
 */
record Chapter(Template template, List<? extends Part> subjects, boolean pageEach) {
  /** The same, in pieces of at most so many subjects. */
  Stream<Chapter> split(int most) {
    int count = Math.ceilDiv(subjects.size(), most);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Chapter(
                    template,
                    subjects.subList(
                        subjects.size() * i / count, subjects.size() * (i + 1) / count),
                    pageEach));
  }
}
