package tappet.monitor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tappet.text.Typing;

/** The JSON object of a request. Every getter refuses a missing key or a value of the wrong kind. */
final class Body {
    private static final int MAX_NESTING = 8;
    /** As a tree, a body of many small values would take forty times its size. */
    private static final int MAX_VALUES = 10_000;

    private final JsonObject object;

    private Body(JsonObject object) {
        this.object = object;
    }

    static Body parse(byte[] bytes) {
        if (bytes.length == 0) {
            return new Body(new JsonObject());
        }
        try {
            JsonReader reader = new WaryReader(bytes);
            if (JsonParser.parseReader(reader) instanceof JsonObject object
                    && reader.peek() == JsonToken.END_DOCUMENT) {
                return new Body(object);
            }
        } catch (IOException | JsonParseException e) {
            throw Denial.badRequest("the body is not valid JSON in UTF-8");
        }
        throw Denial.badRequest("the body must be one JSON object");
    }

    /** A misspelt key must not pass for one that was left out, as "names" may be to release all. */
    void allow(List<String> keys) {
        for (String key : object.keySet()) {
            if (!keys.contains(key)) {
                throw Denial.badRequest(
                        "unknown key " + Typing.quote(key) + "; the keys are " + String.join(", ", keys));
            }
        }
    }

    boolean has(String key) {
        return mentions(key) && !object.get(key).isJsonNull();
    }

    /** Whether the key is there, even with null. */
    boolean mentions(String key) {
        return object.has(key);
    }

    String text(String key) {
        return text(object.get(key), key);
    }

    long whole(String key) {
        if (object.get(key) instanceof JsonPrimitive value
                && value.isNumber()
                && value.getAsString().matches("[0-9]{1,18}")) {
            return value.getAsLong();
        }
        throw Denial.badRequest("'" + key + "' must be a whole number from 0");
    }

    List<String> texts(String key, int limit) {
        if (object.get(key) instanceof JsonArray items && items.size() <= limit) {
            return items.asList().stream().map(item -> text(item, key)).toList();
        }
        throw Denial.badRequest("'" + key + "' must be a list of at most " + limit + " texts");
    }

    /** An object whose values are texts or numbers, in its order. */
    Map<String, String> assignments(String key, int limit) {
        if (!(object.get(key) instanceof JsonObject given) || given.size() > limit) {
            throw Denial.badRequest("'" + key + "' must be an object of at most " + limit + " names with their values");
        }
        Map<String, String> values = new LinkedHashMap<>();
        given.asMap()
                .forEach((name, value) -> values.put(
                        name, value instanceof JsonPrimitive plain ? plain.getAsString() : text(value, key)));
        return values;
    }

    private static String text(@Nullable JsonElement element, String key) {
        if (element instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw Denial.badRequest("'" + key + "' must hold text");
    }

    /** Refuses too many values, and a repeated key, of which Gson would keep the last. */
    private static final class WaryReader extends JsonReader {
        private final Deque<Set<String>> openKeys = new ArrayDeque<>();
        private int values;

        WaryReader(byte[] bytes) throws CharacterCodingException {
            super(new StringReader(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()));
            setStrictness(Strictness.STRICT);
            setNestingLimit(MAX_NESTING);
        }

        @Override
        public boolean hasNext() throws IOException {
            boolean more = super.hasNext();
            if (more && ++values > MAX_VALUES) {
                throw Denial.badRequest("the body holds more than " + MAX_VALUES + " values");
            }
            return more;
        }

        @Override
        public void beginObject() throws IOException {
            super.beginObject();
            openKeys.push(new HashSet<>());
        }

        @Override
        public void endObject() throws IOException {
            super.endObject();
            openKeys.pop();
        }

        @Override
        public String nextName() throws IOException {
            String key = super.nextName();
            if (!openKeys.element().add(key)) {
                throw Denial.badRequest("the key " + Typing.quote(key) + " comes twice");
            }
            return key;
        }
    }
}
