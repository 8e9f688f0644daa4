package tappet.monitor.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tappet.machine.Controls;
import tappet.machine.Machine;
import tappet.machine.MachineUnit;
import tappet.machine.Refusal;

/** The routes under /api, as docs/monitor-api.md describes them. */
final class Api {
    private static final Set<String> LARGE = Set.of("program", "flow", "samples");

    private final Map<String, Route> routes = new HashMap<>();
    private final Machine machine;
    private final boolean readOnly;
    private final Twins twins;
    private final Recorder recorder;
    private final Terminals terminals;

    enum Takes {
        NOTHING,
        OBJECT,
        /** An object with the text of a program, which is large and slow to compile. */
        PROGRAM
    }

    interface Action<T> {
        T answer(Body body) throws IOException, Refusal;
    }

    /** A route is large if its answer may take megabytes. */
    record Route(Takes takes, boolean large, Action<byte[]> action) {}

    Api(Controls controls, boolean readOnly) {
        machine = controls.machine();
        this.readOnly = readOnly;
        twins = new Twins(machine);
        recorder = new Recorder(machine);
        terminals = new Terminals(machine, readOnly);
        Values values = new Values(machine);
        Editor editor = new Editor(controls);
        MachineJson overview = new MachineJson(controls, twins, readOnly);

        add("machine", Takes.NOTHING, body -> overview.now());
        add("values", Takes.OBJECT, values::read, "names");
        addEncoded("program", Takes.OBJECT, body -> twins.of(unit(body)).programJson(), "unit");
        add("flow", Takes.OBJECT, this::flow, "unit", "edition", "from", "to");
        add("samples", Takes.OBJECT, recorder::samples, "names", "after");
        add("set", Takes.OBJECT, changing(values::set), "values");
        add("force", Takes.OBJECT, changing(values::force), "values");
        add("release", Takes.OBJECT, changing(values::release), "names");
        add("check", Takes.PROGRAM, body -> Editor.check(unit(body).code(), body.text("text")), "unit", "text");
        add(
                "load",
                Takes.PROGRAM,
                changing(body -> editor.load(unit(body), edition(body).code(), body.text("text"))),
                "unit",
                "text",
                "edition");
        add("terminal", Takes.OBJECT, body -> terminals.ask(unit(body), body.text("line")), "unit", "line");
    }

    Optional<Route> route(String name) {
        return Optional.ofNullable(routes.get(name));
    }

    /** Lets go of what no page has asked for in a while. */
    void tidy(long nowNs) {
        twins.tidy(nowNs);
        recorder.tidy(nowNs);
    }

    void close() {
        recorder.close();
        terminals.close();
    }

    private void add(String name, Takes takes, Action<JsonObject> action, String... keys) {
        addEncoded(name, takes, body -> Json.bytes(action.answer(body)), keys);
    }

    private void addEncoded(String name, Takes takes, Action<byte[]> action, String... keys) {
        routes.put(name, new Route(takes, LARGE.contains(name), body -> {
            body.allow(List.of(keys));
            return action.answer(body);
        }));
    }

    private Action<JsonObject> changing(Action<JsonObject> action) {
        return body -> {
            if (readOnly) {
                throw new Denial(HttpURLConnection.HTTP_FORBIDDEN, "the monitor is read-only");
            }
            return action.answer(body);
        };
    }

    private JsonObject flow(Body body) throws Refusal {
        JsonObject flow = edition(body)
                .flow(body.has("from") ? body.whole("from") : 0, body.has("to") ? body.whole("to") : Long.MAX_VALUE);
        flow.add("forces", Values.forces(machine));
        return flow;
    }

    private MachineUnit unit(Body body) {
        return machine.unitNamed(body.has("unit") ? body.text("unit") : "");
    }

    private Twin edition(Body body) throws Refusal {
        Twin twin = twins.of(unit(body));
        if (!twin.edition().equals(body.text("edition"))) {
            throw new Refusal("the program of unit " + unit(body).name() + " has changed in the meantime");
        }
        return twin;
    }
}
