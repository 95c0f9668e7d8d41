package org.gruntlab.methods.soil.collapse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.compression.Channel;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.CompressionReader;
import org.gruntlab.methods.soil.compression.LoadStep;

/**
 * The specimens of a test.
 *
 * @param natural the one that is loaded at its natural moisture
 * @param twin the pre-soaked one; only the scheme of two curves has it
 */
record Loadings(Loading natural, Optional<Loading> twin) {
  private static final Terms TERMS = CollapseInputs.TERMS;
  private static final Table READINGS = CollapseInputs.READINGS;

  static Loadings read(Sheet sheet, OutcomeBuilder out) {
    sheet.requireRows(READINGS);
    boolean twins = sheet.get(CollapseInputs.SCHEME) == CollapseInputs.Scheme.TWO_CURVES;
    boolean sideBySide =
        sheet.has(READINGS, CollapseInputs.NATURAL_SETTLEMENT)
            || sheet.has(READINGS, CollapseInputs.SOAKED_SETTLEMENT);
    List<Loading> all = sideBySide ? sideBySide(sheet, twins, out) : byLabel(sheet, out);
    Specimen.warnOfStrangers(
        sheet,
        CollapseInputs.SPECIMENS,
        all.stream().map(one -> one.specimen().label()).collect(Collectors.toSet()),
        out);

    List<Loading> dry = all.stream().filter(one -> !one.natural().isEmpty()).toList();
    List<Loading> wet =
        all.stream().filter(one -> one.natural().isEmpty() && !one.soaked().isEmpty()).toList();
    int wanted = twins ? 1 : 0;
    if (dry.size() != 1 || wet.size() != wanted || all.size() != 1 + wanted) {
      throw new Refusal(
          "",
          TERMS.text(
              "wrong-specimens." + sheet.get(CollapseInputs.SCHEME).id(),
              Text.of(dry.size()),
              Text.of(wet.size()),
              SpecimenFields.SPECIMEN,
              CollapseInputs.STATE),
          Address.of(READINGS));
    }
    return new Loadings(dry.getFirst(), wet.stream().findFirst());
  }

  List<Loading> all() {
    return Stream.concat(Stream.of(natural), twin.stream()).toList();
  }

  private static List<Loading> byLabel(Sheet sheet, OutcomeBuilder out) {
    List<Loading> all = new ArrayList<>();
    sheet
        .groups(READINGS, SpecimenFields.SPECIMEN)
        .forEach(
            (label, rows) -> {
              Specimen specimen = Specimen.of(label, sheet, CollapseInputs.SPECIMENS);
              all.add(
                  Loading.of(
                      specimen,
                      reader(specimen, out).splitBy(CollapseInputs.STATE).read(label, rows)));
            });
    return all;
  }

  /**
   * The soaked column is specimen 2 in a test of two curves, and specimen 1 again in one of one.
   */
  private static List<Loading> sideBySide(Sheet sheet, boolean twins, OutcomeBuilder out) {
    requireOneLayout(sheet);
    Specimen first = Specimen.of("1", sheet, CollapseInputs.SPECIMENS);
    Specimen second = twins ? Specimen.of("2", sheet, CollapseInputs.SPECIMENS) : first;
    Loading dry =
        Loading.of(
            first,
            column(
                reader(first, out).splitBy(CollapseInputs.STATE),
                first,
                CollapseInputs.NATURAL_SETTLEMENT));
    if (!sheet.has(READINGS, CollapseInputs.SOAKED_SETTLEMENT)) {
      return List.of(dry);
    }
    Compression wet = column(reader(second, out), second, CollapseInputs.SOAKED_SETTLEMENT);
    List<LoadStep> soaked = Loading.underLoad(wet.steps());
    if (twins) {
      return List.of(dry, new Loading(second, wet, List.of(), soaked));
    }
    if (!dry.soaked().isEmpty()) {
      throw new Refusal(
          "",
          TERMS.text(
              "soaked-twice", CollapseInputs.NATURAL_SETTLEMENT, CollapseInputs.SOAKED_SETTLEMENT),
          dry.soaked().getFirst().address());
    }
    Compression whole =
        new Compression(
            first.label(),
            wet.initialVoidRatio(),
            Stream.concat(dry.compression().steps().stream(), soaked.stream()).toList());
    return List.of(new Loading(first, whole, dry.natural(), soaked));
  }

  private static void requireOneLayout(Sheet sheet) {
    List<Field> others =
        List.of(
            CompressionFields.GAUGE_1,
            CompressionFields.GAUGE_2,
            CompressionFields.SETTLEMENT,
            CompressionFields.STRAIN,
            SpecimenFields.SPECIMEN);
    for (Field column : others) {
      if (sheet.has(READINGS, column)) {
        throw new Refusal(
            "",
            TERMS.text(
                "two-layouts",
                column,
                CollapseInputs.NATURAL_SETTLEMENT,
                CollapseInputs.SOAKED_SETTLEMENT),
            Address.of(READINGS));
      }
    }
  }

  private static Compression column(
      CompressionReader reader, Specimen specimen, NumberField settlement) {
    return reader
        .from(new Channel(List.of(), settlement))
        .read(specimen.label(), specimen.sheet().rows(READINGS));
  }

  private static CompressionReader reader(Specimen specimen, OutcomeBuilder out) {
    return new CompressionReader(specimen.sheet(), READINGS, "", out)
        .heightFrom(specimen.holding(SpecimenFields.HEIGHT));
  }
}
