package org.gruntlab.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.text.Text;

/** A method's declaration as a line of JSON. */
final class MethodJson {
  private MethodJson() {}

  static JsonObject of(Declaration declaration) {
    JsonObject json = new JsonObject();
    json.addProperty("id", declaration.id());
    json.addProperty("version", declaration.version());
    json.addProperty("name", declaration.name().local());
    json.addProperty("standard", declaration.standard().text().english());
    json.add("fields", Json.array(declaration.fields(), MethodJson::field));
    json.add("tables", Json.array(declaration.tables(), MethodJson::table));
    json.add("results", Json.array(declaration.results(), MethodJson::result));
    json.add("rules", Json.array(declaration.rules(), MethodJson::rule));
    return json;
  }

  private static JsonObject field(Field field) {
    JsonObject json = keyed(field.key(), field.caption());
    switch (field) {
      case NumberField number -> {
        json.addProperty("type", "number");
        json.addProperty("unit", number.unit().id());
        number.fallback().ifPresent(fallback -> json.addProperty("default", fallback.amount()));
      }
      case ChoiceField<?> choice -> {
        json.addProperty("type", "choice");
        json.add(
            "choices",
            Json.array(choice.options(), option -> new JsonPrimitive(option.choice().id())));
        choice.fallback().ifPresent(fallback -> json.addProperty("default", fallback.id()));
      }
      case TextField text ->
          json.addProperty("type", text.kind() == TextField.Kind.DATE ? "date" : "text");
    }
    return json;
  }

  private static JsonObject table(Table table) {
    JsonObject json = keyed(table.key(), table.caption());
    json.add("columns", Json.array(table.columns(), MethodJson::field));
    return json;
  }

  private static JsonObject result(Output output) {
    JsonObject json = keyed(output.key(), output.caption());
    if (output instanceof Output.Numeric numeric) {
      json.addProperty("unit", numeric.unit().id());
    }
    return json;
  }

  private static JsonObject rule(Rule rule) {
    JsonObject json = new JsonObject();
    json.addProperty("clause", rule.clause());
    json.addProperty("caption", rule.caption().local());
    return json;
  }

  private static JsonObject keyed(String key, Text caption) {
    JsonObject json = new JsonObject();
    json.addProperty("key", key);
    json.addProperty("caption", caption.local());
    return json;
  }
}
