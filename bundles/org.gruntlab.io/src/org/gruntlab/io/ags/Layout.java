package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.unit.Unit;

/** A kind of test that AGS4 holds as a general group and a group of stages, with its headings. */
enum Layout {
  SHEAR("direct-shear", "SHBG", "SHBT", "SHBT_TESN"),
  EFFECTIVE("triaxial", "TREG", "TRET", "TRET_TESN"),
  UNDRAINED("triaxial", "TRIG", "TRIT", "TRIT_TESN"),
  OEDOMETER("oedometer", "CONG", "CONS", "CONS_INCN");

  static final List<Mapping> RESIDUAL =
      List.of(
          Mapping.essential("SHBT_NORM", "normal_stress", KPA),
          Mapping.essential("SHBT_RES", "shear_stress", KPA),
          Mapping.of("SHBT_RDIS", "displacement", MM));

  /** AGS4 calls it a diameter, but laboratories put the side of a square box there too. */
  static final Mapping BOX_LENGTH = Mapping.of("SHBT_DIA1", "box_length", MM);

  static final Mapping STAGE_CU = Mapping.of("TRIT_CU", "reported_cu", KPA);

  private static final Unit PER_MINUTE = Unit.of("%/min");
  private static final Unit PER_YEAR = Unit.of("m2/year");

  private final String method;
  private final String general;
  private final String stages;
  private final String number;

  Layout(String method, String general, String stages, String number) {
    this.method = method;
    this.general = general;
    this.stages = stages;
    this.number = number;
  }

  String method() {
    return method;
  }

  String general() {
    return general;
  }

  String stages() {
    return stages;
  }

  /** The heading that numbers the stages. */
  String number() {
    return number;
  }

  /** From the general group to the test's fields. */
  List<Mapping> fields() {
    return this != OEDOMETER
        ? List.of()
        : List.of(
            Mapping.of("CONG_SDIA", "diameter", MM),
            Mapping.of("CONG_HIGT", "height", MM),
            Mapping.of("CONG_MCI", "water_content", PERCENT),
            Mapping.of("CONG_MCF", "final_water_content", PERCENT),
            Mapping.of("CONG_BDEN", "density", G_PER_CM3),
            Mapping.of("CONG_DDEN", "dry_density", G_PER_CM3),
            Mapping.of("CONG_PDEN", "particle_density", G_PER_CM3),
            Mapping.of("CONG_SATR", "saturation", PERCENT),
            Mapping.of("CONG_IVR", "e0", ONE));
  }

  /** From the general group to the laboratory's own results. */
  List<Mapping> reported() {
    return switch (this) {
      case SHEAR ->
          List.of(
              Mapping.of("SHBG_PHI", "reported_phi", DEG),
              Mapping.of("SHBG_PCOH", "reported_c", KPA),
              Mapping.of("SHBG_RPHI", "reported_phi_r", DEG),
              Mapping.of("SHBG_RCOH", "reported_c_r", KPA));
      case EFFECTIVE ->
          List.of(
              Mapping.of("TREG_PHI", "reported_phi", DEG),
              Mapping.of("TREG_COH", "reported_c", KPA));
      case UNDRAINED, OEDOMETER -> List.of();
    };
  }

  /** From a stage to the table of readings. A stage with neither of the first two is no reading. */
  List<Mapping> readings() {
    return switch (this) {
      case SHEAR ->
          List.of(
              Mapping.essential("SHBT_NORM", "normal_stress", KPA),
              Mapping.essential("SHBT_PEAK", "shear_stress", KPA),
              Mapping.of("SHBT_PDIS", "displacement", MM));
      case EFFECTIVE ->
          List.of(
              Mapping.essential("TRET_CELL", "cell_pressure", KPA),
              Mapping.essential("TRET_DEVF", "deviator", KPA),
              Mapping.essential("TRET_PWPF", "pore_pressure", KPA),
              Mapping.of("TRET_STRN", "axial_strain", PERCENT));
      case UNDRAINED ->
          List.of(
              Mapping.essential("TRIT_CELL", "cell_pressure", KPA),
              Mapping.essential("TRIT_DEVF", "deviator", KPA),
              Mapping.of("TRIT_STRN", "axial_strain", PERCENT));
      case OEDOMETER ->
          List.of(
              Mapping.essential("CONS_INCF", "pressure", KPA),
              Mapping.essential("CONS_INCE", "void_ratio", ONE),
              Mapping.of("CONS_IVR", "start_void_ratio", ONE),
              Mapping.of("CONS_INMV", "lab_m_v", PER_MPA),
              Mapping.of("CONS_CVRT", "lab_cv_root_time", PER_YEAR),
              Mapping.of("CONS_CVLG", "lab_cv_log_time", PER_YEAR),
              Mapping.of("CONS_INSC", "lab_c_alpha", ONE));
    };
  }

  /** From a stage to the table of specimens. */
  List<Mapping> specimens() {
    return switch (this) {
      case SHEAR ->
          List.of(
              Mapping.of("SHBT_HGT", "height", MM),
              Mapping.of("SHBT_MCI", "water_content", PERCENT),
              Mapping.of("SHBT_MCF", "final_water_content", PERCENT),
              Mapping.of("SHBT_BDEN", "density", G_PER_CM3),
              Mapping.of("SHBT_DDEN", "dry_density", G_PER_CM3),
              Mapping.of("SHBT_PDEN", "particle_density", G_PER_CM3),
              Mapping.of("SHBT_IVR", "e0", ONE),
              Mapping.of("SHBT_DISP", "rate", MM_PER_MIN));
      case EFFECTIVE ->
          cylinder(
              Mapping.of("TRET_LEN", "height", MM),
              Mapping.essential("TRET_CONP", "consolidation_pressure", KPA),
              Mapping.of("TRET_BACK", "back_pressure", KPA),
              Mapping.of("TRET_BVAL", "skempton_b", ONE),
              Mapping.of("TRET_STRR", "strain_rate", PER_MINUTE),
              Mapping.of("TRET_IVR", "e0", ONE));
      case UNDRAINED ->
          cylinder(
              Mapping.of("TRIT_SLEN", "height", MM),
              Mapping.of("TRIT_RATE", "strain_rate", PER_MINUTE));
      case OEDOMETER -> List.of();
    };
  }

  /**
   * The stages that hold a reading, in their order, by label: the stage's number if that tells them
   * apart, else the specimen's reference, else the place in the file.
   */
  SequencedMap<String, AgsRow> labelled(List<AgsRow> rowsOfTest) {
    List<AgsRow> rows = new ArrayList<>(Rows.of(stages, rowsOfTest));
    rows.removeIf(
        row -> readings().subList(0, 2).stream().noneMatch(mapping -> row.has(mapping.heading())));
    Optional<String> heading =
        Stream.of(number, "SPEC_REF")
            .filter(
                candidate ->
                    rows.stream()
                            .filter(row -> row.has(candidate))
                            .map(row -> row.text(candidate))
                            .distinct()
                            .count()
                        == rows.size())
            .findFirst();
    if (rows.stream().allMatch(row -> Typing.number(row.text(number)).isPresent())) {
      rows.sort(Comparator.comparing(row -> Typing.number(row.text(number)).orElseThrow()));
    }
    SequencedMap<String, AgsRow> labelled = new LinkedHashMap<>();
    rows.forEach(
        row ->
            labelled.put(
                heading.map(row::text).orElse(Integer.toString(labelled.size() + 1)), row));
    return labelled;
  }

  private List<Mapping> cylinder(Mapping... own) {
    return Stream.concat(
            Stream.of(
                Mapping.of(stages + "_SDIA", "diameter", MM),
                Mapping.of(stages + "_IMC", "water_content", PERCENT),
                Mapping.of(stages + "_FMC", "final_water_content", PERCENT),
                Mapping.of(stages + "_BDEN", "density", G_PER_CM3),
                Mapping.of(stages + "_DDEN", "dry_density", G_PER_CM3)),
            Stream.of(own))
        .toList();
  }
}
