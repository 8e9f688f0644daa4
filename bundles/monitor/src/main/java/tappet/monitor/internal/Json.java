package tappet.monitor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the JSON of answers. */
final class Json {
    private Json() {}

    /** An object from keys and values in turn. */
    static JsonObject object(@Nullable Object... keysAndValues) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.add(String.valueOf(keysAndValues[i]), of(keysAndValues[i + 1]));
        }
        return object;
    }

    static <T> JsonArray array(Collection<T> items, Function<T, Object> toJson) {
        JsonArray array = new JsonArray(items.size());
        items.forEach(item -> array.add(of(toJson.apply(item))));
        return array;
    }

    static byte[] bytes(JsonObject object) {
        return object.toString().getBytes(UTF_8);
    }

    /** Null for what JSON cannot hold, and no fraction on a whole number. */
    static JsonElement number(double value) {
        if (!Double.isFinite(value)) {
            return JsonNull.INSTANCE;
        }
        long whole = (long) value;
        return (double) whole == value && whole != Long.MAX_VALUE ? new JsonPrimitive(whole) : new JsonPrimitive(value);
    }

    private static JsonElement of(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return of(optional.orElse(null));
        }
        if (value instanceof Collection<?> items) {
            return array(items, Json::of);
        }
        if (value instanceof JsonElement element) {
            return element;
        }
        if (value instanceof Number number) {
            return number instanceof Double ? number(number.doubleValue()) : new JsonPrimitive(number);
        }
        if (value instanceof Boolean flag) {
            return new JsonPrimitive(flag);
        }
        return value == null ? JsonNull.INSTANCE : new JsonPrimitive(value.toString());
    }
}
