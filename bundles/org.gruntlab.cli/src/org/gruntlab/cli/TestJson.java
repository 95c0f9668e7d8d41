package org.gruntlab.cli;

import static org.gruntlab.method.unit.Units.METRE;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.project.Identity;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.site.Characteristic;

/** One test as a line of JSON. The keys are a contract: see docs/command-line.md. */
final class TestJson {
  private TestJson() {}

  static JsonObject of(Batch.Item item, boolean explain) {
    Evaluation evaluation = item.evaluation();
    Identity identity = Identity.of(evaluation.test());
    JsonObject json = new JsonObject();
    json.addProperty("source", item.source().toString());
    json.addProperty("method", evaluation.test().getMethod());
    json.addProperty("borehole", orNull(identity.borehole()));
    json.addProperty("sample", orNull(identity.sample()));
    json.addProperty("depth", identity.depth().map(depth -> depth.in(METRE)).orElse(null));
    json.addProperty("test", identity.test());
    json.addProperty("element", orNull(identity.element()));
    return withOutcome(json, evaluation, explain);
  }

  static JsonObject of(Characteristic characteristic, boolean explain) {
    JsonObject json = new JsonObject();
    json.addProperty("method", characteristic.evaluation().test().getMethod());
    json.addProperty("element", characteristic.element().getName());
    json.addProperty("characteristic", characteristic.key());
    return withOutcome(json, characteristic.evaluation(), explain);
  }

  private static JsonObject withOutcome(JsonObject json, Evaluation evaluation, boolean explain) {
    Outcome outcome = evaluation.outcome();
    JsonObject results = new JsonObject();
    outcome
        .results()
        .forEach(result -> results.add(result.output().key(), result(evaluation, result, explain)));
    json.add("results", results);
    json.add("findings", Json.array(outcome.findings(), TestJson::finding));
    JsonObject rules = new JsonObject();
    outcome
        .rules()
        .forEach(verdict -> rules.addProperty(verdict.rule().clause(), verdict.state().id()));
    json.add("rules", rules);
    if (explain) {
      JsonObject tables = new JsonObject();
      outcome
          .tables()
          .forEach(
              table ->
                  tables.add(table.key(), Json.array(table.lines(), line -> line(table, line))));
      json.add("tables", tables);
    }
    return json;
  }

  private static JsonObject result(Evaluation evaluation, Result result, boolean explain) {
    JsonObject json = new JsonObject();
    if (result instanceof Result.Numeric(Output.Numeric output, Value value)) {
      json = quantity(value.quantity());
      json.addProperty("text", result.text().english());
      json.addProperty("reported", evaluation.reported(output).map(Quantity::amount).orElse(null));
      json.asMap().values().removeIf(JsonElement::isJsonNull);
    } else {
      json.addProperty("text", verbal(result.text()));
    }
    if (explain) {
      JsonArray trace = Json.array(Trace.steps(List.of(result)), TestJson::step);
      if (result instanceof Result.Verbal verbal) {
        trace.addAll(Json.array(verbal.grounds(), TestJson::ground));
      }
      json.add("trace", trace);
    }
    return json;
  }

  /** A soil's name or a class is the standard's own term, and must not change with the locale. */
  private static String verbal(Text words) {
    return words.russian();
  }

  private static JsonObject step(Value step) {
    Formula formula = Trace.formula(step);
    JsonObject json = named(step);
    json.addProperty("clause", formula.clause());
    json.addProperty("basis", formula.basis().id());
    json.addProperty("formula", formula.expression().local());
    json.add("inputs", Json.array(step.inputs(), TestJson::named));
    return json;
  }

  private static JsonObject ground(Ground ground) {
    JsonObject json = new JsonObject();
    json.addProperty("clause", ground.clause());
    json.addProperty("basis", ground.basis().id());
    json.addProperty("statement", ground.statement().local());
    json.add("inputs", Json.array(ground.values(), TestJson::named));
    return json;
  }

  private static JsonObject finding(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("severity", finding.severity().id());
    json.addProperty("clause", finding.clause());
    json.addProperty("message", finding.message().local());
    return json;
  }

  private static JsonObject line(DerivedTable table, DerivedTable.Line line) {
    JsonObject json = new JsonObject();
    for (Output column : table.columns()) {
      line.get(column.key()).ifPresent(entry -> json.add(column.key(), cell(entry)));
    }
    return json;
  }

  private static JsonObject cell(DerivedTable.Entry entry) {
    boolean numeric = entry instanceof DerivedTable.Figure;
    JsonObject json =
        entry instanceof DerivedTable.Figure(Output.Numeric column, double amount)
            ? quantity(column.unit().of(amount))
            : new JsonObject();
    json.addProperty("text", numeric ? entry.text().english() : verbal(entry.text()));
    return json;
  }

  private static JsonObject named(Value value) {
    JsonObject json = quantity(value.quantity());
    json.addProperty("symbol", value.symbol());
    return json;
  }

  private static JsonObject quantity(Quantity quantity) {
    JsonObject json = new JsonObject();
    json.addProperty("value", quantity.amount());
    json.addProperty("unit", quantity.unit().id());
    return json;
  }

  private static String orNull(String name) {
    return name.isEmpty() ? null : name;
  }
}
