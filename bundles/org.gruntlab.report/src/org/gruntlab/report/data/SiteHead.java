package org.gruntlab.report.data;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.report.HouseStyle;
import org.gruntlab.site.audit.Audit;

/** The lines that head a form of a whole site. */
public final class SiteHead {
  private SiteHead() {}

  public static Part of(List<Project> projects, HouseStyle style) {
    String organisation = joined(projects, Project::getOrganisation);
    return Part.of(
        "site",
        joined(projects, SiteHead::site),
        "organisation",
        organisation.isEmpty() ? style.organisation() : organisation);
  }

  /** Sheets that were never imported name their site themselves. */
  public static String site(Project project) {
    return project.getSite().isEmpty()
        ? Projects.tests(project).stream()
            .map(test -> Stored.words(test, RecordFields.SITE))
            .filter(words -> !words.isEmpty())
            .distinct()
            .collect(Collectors.joining("; "))
        : project.getSite();
  }

  /** The remarks of the audit across tests, as rows. */
  public static List<Part> audit(
      List<Borehole> boreholes, List<Sample> samples, List<Evaluation> tests) {
    return Audit.of(boreholes, samples, tests).stream()
        .map(
            remark ->
                Part.of(
                    "subject",
                    subject(remark.subject()),
                    "message",
                    remark.finding().message().russian()))
        .toList();
  }

  private static String subject(EObject subject) {
    return switch (subject) {
      case LabTest test -> Identity.of(test).text().russian();
      case Borehole borehole -> Part.caption("column.borehole") + " " + borehole.getName();
      case GeoElement element -> Part.caption("column.element") + " " + element.getName();
      default -> Part.caption("column.sample") + " " + Tree.name(subject);
    };
  }

  private static String joined(List<Project> projects, Function<Project, String> words) {
    return projects.stream()
        .map(words)
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
