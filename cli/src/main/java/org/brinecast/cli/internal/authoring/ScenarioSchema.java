package org.brinecast.cli.internal.authoring;

import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.parameter.Rows;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.scenarios.internal.binding.Key;
import org.brinecast.scenarios.internal.binding.Parameter;
import org.brinecast.scenarios.internal.language.Grammar;
import tools.jackson.core.JsonGenerator;

/**
 * The JSON Schema (draft 7) of scenario files, from the parameter records. It knows keys and shapes, for an editor's
 * completion. It requires no key, since a file may extend another; units and ranges are left to {@code check}.
 */
final class ScenarioSchema {
    private final JsonGenerator json;
    private final Map<String, Class<?>> components = Grammar.components();
    private final Deque<Class<?>> undefined = new ArrayDeque<>();
    private final Set<Class<?>> named = new HashSet<>();

    private ScenarioSchema(JsonGenerator json) {
        this.json = json;
    }

    static void write(Writer out) throws IOException {
        JsonOutput.indented(out, json -> new ScenarioSchema(json).document());
    }

    private void document() {
        json.writeStringProperty("$schema", "http://json-schema.org/draft-07/schema#");
        json.writeStringProperty("title", "brinecast scenario");
        json.writeStringProperty("type", "object");
        json.writeBooleanProperty("additionalProperties", false);
        object("properties", this::sections);
        object("definitions", () -> {
            while (!undefined.isEmpty()) {
                Class<?> record = undefined.remove();
                object(id(record), () -> block(record));
            }
        });
    }

    private void sections() {
        free("brinecast", "The version of the format: 1.");
        free("extends", "A scenario file whose keys hold unless this one sets them.");
        free("name", "The title of the results.");
        free("notes", "Sentences that every output shows.");
        free("circuits", "For each circuit, its pump and the sides that the fluid passes.");
        free("prices", "For each of the hub's carriers that can be bought, its price.");
        free("changes", "For each date, paths with the values that they take from then on.");
        Sections.all().forEach((name, record) -> object(name, () -> shape(record)));
        object("components", () -> object("additionalProperties", this::component));
        object(
                "limits",
                () -> object("additionalProperties", () -> {
                    json.writeBooleanProperty("additionalProperties", false);
                    object("properties", () -> {
                        free("min", "The output or yearly figure may not fall below this.");
                        free("max", "The output or yearly figure may not rise above this.");
                        free("monthly_mean", "The min and max of the output's mean in each calendar month.");
                    });
                }));
    }

    private void component() {
        object("properties", () -> object("type", () -> JsonOutput.strings(json, "enum", components.keySet())));
        json.writeArrayPropertyStart("allOf");
        components.forEach((type, record) -> {
            json.writeStartObject();
            object("if", () -> {
                JsonOutput.strings(json, "required", List.of("type"));
                object("properties", () -> object("type", () -> json.writeStringProperty("const", type)));
            });
            object("then", () -> shape(record));
            json.writeEndObject();
        });
        json.writeEndArray();
    }

    private void block(Class<?> record) {
        json.writeStringProperty("description", Grammar.doc(record));
        JsonOutput.strings(json, "type", List.of("object", "null"));
        json.writeBooleanProperty("additionalProperties", false);
        object("properties", () -> {
            if (components.containsValue(record)) {
                free("type", Grammar.doc(record));
            }
            Key.written(record).forEach(key -> object(key.name(), () -> key(key)));
        });
    }

    private void key(Key key) {
        String example =
                Parameter.isNumeric(Key.rawClass(key.type())) && !key.unit().equals(Unit.NONE)
                        ? " With its unit, such as "
                                + Units.format(key.unit().equals(Unit.TEMPERATURE) ? 283.15 : 1, key.unit()) + "."
                        : "";
        json.writeStringProperty(
                "description",
                key.doc() + example + (key.fallback() == null ? "" : " Default: " + key.fallback() + "."));
        // Beside a reference, draft 7 ignores all else.
        json.writeArrayPropertyStart("allOf").writeStartObject();
        shape(key.type());
        json.writeEndObject().writeEndArray();
    }

    private void shape(Type type) {
        Class<?> kind = Key.rawClass(type);
        if (kind == List.class || kind == Rows.class) {
            object("items", () -> shape(Key.element(type)));
        } else if (kind == Map.class) {
            object("additionalProperties", () -> shape(Key.element(type)));
        } else if (kind.isEnum()) {
            JsonOutput.strings(json, "enum", Key.choices(kind));
        } else if (Key.isBlock(kind)) {
            json.writeStringProperty("$ref", "#/definitions/" + id(kind));
            if (named.add(kind)) {
                undefined.add(kind);
            }
        }
    }

    private static String id(Class<?> record) {
        return record.getName().replace('$', '.');
    }

    private void free(String name, String description) {
        object(name, () -> json.writeStringProperty("description", description));
    }

    private void object(String name, Runnable properties) {
        json.writeObjectPropertyStart(name);
        properties.run();
        json.writeEndObject();
    }
}
