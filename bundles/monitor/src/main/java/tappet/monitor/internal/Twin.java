package tappet.monitor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tappet.kernel.lang.Diagram;
import tappet.kernel.lang.Program;
import tappet.kernel.lang.Source;
import tappet.machine.LoadException;
import tappet.machine.Machine;
import tappet.machine.MachineUnit;
import tappet.machine.Refusal;
import tappet.machine.UnitCode;

/**
 * A unit's program compiled a second time. Power flow is worked out by it on a copy of memory, so the program that runs
 * the machine carries no probes, and all pages share the work.
 */
final class Twin {
    private static final long FRESH_NS = 80_000_000;
    private static final int EDITION_BYTES = 8;

    private final MachineUnit unit;
    private final UnitCode code;
    private final String edition;
    private final Program program;
    private final Optional<Diagram> diagram;
    private @Nullable Flow flow;
    private byte @Nullable [] programJson;
    private long tracedNs;
    private final Machine machine;

    Twin(Machine machine, MachineUnit unit) throws Refusal {
        this.machine = machine;
        this.unit = unit;
        code = unit.code();
        edition = editionOf(code);
        try {
            program = UnitCode.compile(code.dialect(), code.source(), code.attachments())
                    .program();
        } catch (LoadException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
        diagram = program.diagram();
    }

    /** The same for as long as text and dialect are, even across an upgrade of the monitor. */
    static String editionOf(UnitCode code) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((System.identityHashCode(code.dialect()) + "\n").getBytes(UTF_8));
            code.files().forEach(file -> digest.update((file.name() + "\0" + file.text() + "\0").getBytes(UTF_8)));
            return HexFormat.of().formatHex(digest.digest(), 0, EDITION_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    UnitCode code() {
        return code;
    }

    String edition() {
        return edition;
    }

    boolean isCurrent() {
        return unit.code().program().equals(code.program());
    }

    boolean isLadder() {
        return diagram.isPresent();
    }

    /** Made once for all pages, since collecting what the making leaves behind holds up the cycle. */
    synchronized byte[] programJson() {
        if (programJson == null) {
            List<Source> files = code.files();
            JsonObject json = ProgramJson.of(code.dialect(), code.source(), files.subList(1, files.size()), program);
            json.addProperty("edition", edition);
            json.add("warnings", Editor.json(code.warnings()));
            programJson = Json.bytes(json);
        }
        return programJson;
    }

    synchronized JsonObject flow(long from, long to) throws Refusal {
        if (flow == null) {
            flow = new Flow(machine, unit, code, program, diagram);
            tracedNs = System.nanoTime() - FRESH_NS;
        }
        if (System.nanoTime() - tracedNs >= FRESH_NS) {
            flow.trace();
            tracedNs = System.nanoTime();
        }
        return flow.of(from, to);
    }
}
