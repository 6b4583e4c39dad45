package org.asis.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.asis.input.Decimals;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a JSON object, with numbers as every other file has them. */
final class JsonFields {
    /** Writes the fields of one item. */
    interface Of<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;

    JsonFields(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one indented object, and closes the writer. */
    static void document(Writer out, Of<JsonFields> fields) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators).withArrayIndenter(new DefaultIndenter()));
            json.writeStartObject();
            fields.write(new JsonFields(json));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** A number that is missing or not finite is null. */
    void number(String name, @Nullable Double value) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(format(value));
    }

    /** On one line, since there may be a hundred. */
    void numbers(String name, List<Double> values) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(values.stream().map(JsonFields::format).collect(Collectors.joining(", ", "[", "]")));
    }

    private static String format(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? "null" : Decimals.format(value);
    }

    void flag(String name, @Nullable Boolean value) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(String.valueOf(value));
    }

    /** An item that is missing is null. */
    <T> void object(String name, @Nullable T item, Of<T> fields) throws IOException {
        if (item == null) {
            json.writeNullField(name);
        } else {
            json.writeObjectFieldStart(name);
            fields.write(item);
            json.writeEndObject();
        }
    }

    void whole(String name, long value) throws IOException {
        json.writeNumberField(name, value);
    }

    void text(String name, @Nullable String value) throws IOException {
        json.writeStringField(name, value);
    }

    void strings(String name, List<String> items) throws IOException {
        json.writeFieldName(name);
        json.writeArray(items.toArray(String[]::new), 0, items.size());
    }

    <T> void objects(String name, List<T> items, Of<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
