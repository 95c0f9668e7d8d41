package org.gruntlab.methods.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;

/** Builds a soil's name by GOST 25100-2020, and gives it with the classes that other tests use. */
final class Namer {
  private static final Terms TERMS = PhysicalInputs.TERMS;

  private final Sheet sheet;
  private final SoilKind kind;
  private final Indices indices;
  private final Optional<Grading> grading;
  private final OutcomeBuilder out;

  /** The words that join the noun with no comma. */
  private final List<Word> subtype = new ArrayList<>();

  private final List<Word> varieties = new ArrayList<>();
  private Word noun;
  private Optional<SandGrade> sandGrade = Optional.empty();

  Namer(
      Sheet sheet, SoilKind kind, Indices indices, Optional<Grading> grading, OutcomeBuilder out) {
    this.sheet = sheet;
    this.kind = kind;
    this.indices = indices;
    this.grading = grading;
    this.out = out;
    noun = kind.noun();
  }

  void name() {
    kind.soil()
        .ifPresent(
            soil ->
                out.result(
                    PhysicalResults.SOIL,
                    soil.id(),
                    SoilFields.SOIL.captionOf(soil),
                    List.of(noun.ground(false))));
    if (kind.isClayey()) {
      describeClayey();
    } else if (kind.is(Soil.SAND)) {
      describeSand();
    } else if (kind.is(Soil.SEMI_ROCK)) {
      sheet
          .find(PhysicalInputs.SATURATED_STRENGTH)
          .ifPresent(
              strength -> {
                noun = Scales.ROCK.classify(strength);
                varieties.add(Scales.STRENGTH.classify(strength));
              });
    } else if (kind.soil().isEmpty()) {
      describeCoarse();
    }
    varieties.addAll(
        new SpecialVarieties(sheet, out)
            .find(kind, sandGrade, indices.find(PhysicalResults.SATURATION)));
    give();
  }

  private void describeClayey() {
    boolean sandyLoam = kind.is(Soil.SANDY_LOAM);
    Optional<Word> weight =
        sandyLoam
            ? Optional.empty()
            : by(
                kind.is(Soil.LOAM) ? Scales.LOAM_WEIGHT : Scales.CLAY_WEIGHT,
                PhysicalResults.PLASTICITY_INDEX);
    weight.ifPresent(subtype::add);
    // Heavy clay is neither sandy nor silty, so a clay of unknown weight takes neither word.
    if (!kind.is(Soil.CLAY) || weight.filter(word -> word.id().equals("light")).isPresent()) {
      ClassTable sandiness = sandyLoam ? Scales.SANDY_LOAM_SANDINESS : Scales.SANDINESS;
      byGrading(curve -> sandiness.classify(curve.sand())).ifPresent(subtype::add);
    }
    by(
            sandyLoam ? Scales.SANDY_LOAM_CONSISTENCY : Scales.CONSISTENCY,
            PhysicalResults.LIQUIDITY_INDEX)
        .ifPresent(varieties::add);
  }

  private void describeSand() {
    Optional<Word> stated = sheet.find(SoilFields.SAND_GRADE).map(given -> Word.stated(given.id()));
    Optional<Word> grade =
        byGrading(curve -> Scales.firstMatch(Scales.SAND_GRADES, curve)).or(() -> stated);
    if (stated.isPresent() && !stated.map(Word::id).equals(grade.map(Word::id))) {
      out.add(
          Finding.warning(Grading.CLAUSE, TERMS.text("kind-differs", stated.get().text(false)))
              .at(Address.of(SoilFields.SAND_GRADE)));
    }
    grade.ifPresent(
        word -> {
          subtype.add(word);
          giveClass(PhysicalResults.SAND_GRADE, word);
        });
    sandGrade =
        grade
            .flatMap(word -> SoilFields.SAND_GRADE.option(word.id()))
            .map(ChoiceField.Option::choice);
    addUniformity();
    sandGrade
        .flatMap(known -> by(Scales.sandDensity(known), PhysicalResults.VOID_RATIO))
        .ifPresent(
            word -> {
              varieties.add(word);
              giveClass(PhysicalResults.SAND_DENSITY, word);
            });
    by(Scales.SATURATION, PhysicalResults.SATURATION).ifPresent(varieties::add);
  }

  private void describeCoarse() {
    Optional<PhysicalInputs.GrainShape> shape = sheet.find(PhysicalInputs.GRAIN_SHAPE);
    byGrading(curve -> Scales.firstMatch(Scales.COARSE_GRADES, curve))
        .ifPresent(
            word -> noun = word.as(word.id() + "." + shape.map(Choice::id).orElse("either")));
    addUniformity();
    by(Scales.SATURATION, PhysicalResults.SATURATION).ifPresent(varieties::add);
    out.add(
        Finding.info(Grading.CLAUSE, TERMS.text("coarse-soil"))
            .at(Address.of(PhysicalInputs.GRADING)));
  }

  private void addUniformity() {
    grading
        .flatMap(
            curve ->
                curve
                    .uniformity()
                    .map(Scales.UNIFORMITY::classify)
                    .or(
                        () ->
                            curve
                                .leastUniformity()
                                .map(Scales.UNIFORMITY::classify)
                                .filter(word -> word.id().equals("non-uniform"))))
        .ifPresent(varieties::add);
  }

  private Optional<Word> by(ClassTable classes, Output.Numeric index) {
    return indices.find(index).map(classes::classify).filter(word -> !word.isSilent());
  }

  private Optional<Word> byGrading(Function<Grading, Optional<Word>> classes) {
    Optional<Word> word = grading.flatMap(classes);
    if (grading.isPresent() && word.isEmpty()) {
      out.add(
          Finding.info(Grading.CLAUSE, TERMS.text("too-few-sieves"))
              .at(Address.of(PhysicalInputs.GRADING)));
    }
    return word;
  }

  private void giveClass(Output.Verbal result, Word word) {
    out.result(result, word.id(), word.text(false), List.of(word.ground(false)));
  }

  private void give() {
    boolean feminine = kind.isFeminine();
    List<Text> adjectives = subtype.stream().map(word -> word.text(feminine)).toList();
    // The adjectives follow the noun in Russian, and go before it in English.
    Text name =
        new Text(
            Text.join(" ", Stream.concat(adjectives.stream(), Stream.of(noun.text(false))).toList())
                .english(),
            Text.join(" ", Stream.concat(Stream.of(noun.text(false)), adjectives.stream()).toList())
                .russian());
    for (Word word : varieties) {
      name = name.plus(", ", word.text(feminine));
    }
    List<Word> words = Stream.of(List.of(noun), subtype, varieties).flatMap(List::stream).toList();
    out.result(
        PhysicalResults.NAME,
        name.russian(),
        name,
        words.stream().map(word -> word.ground(feminine)).toList());
    words.stream()
        .filter(Word::byRounding)
        .forEach(
            word ->
                out.add(
                    Finding.info(
                        word.reason().clause(), TERMS.text("by-rounding", word.text(feminine)))));
  }
}
