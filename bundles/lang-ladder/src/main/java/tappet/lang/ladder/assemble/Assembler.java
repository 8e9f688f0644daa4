package tappet.lang.ladder.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tappet.kernel.lang.Compilation;
import tappet.kernel.lang.Diagnostic;
import tappet.lang.ladder.LadderProgram;
import tappet.lang.ladder.ir.Element;
import tappet.lang.ladder.ir.Exprs;
import tappet.lang.ladder.ir.Ladder;
import tappet.lang.ladder.ir.Origin;
import tappet.lang.ladder.ir.Rung;
import tappet.lang.ladder.list.Instruction;
import tappet.lang.ladder.list.Listing;
import tappet.lang.ladder.list.Rejection;
import tappet.lang.ladder.list.Report;
import tappet.lang.ladder.list.Token;
import tappet.lang.ladder.operand.Term;
import tappet.text.Spelling;
import tappet.text.Typing;

/** Walks a program's instructions once, reports every mistake, and gives the ladder if there was none. */
public final class Assembler<A extends Assembly> {
    private static final int COUNTED_FIRST = 64_000;

    private final MnemonicTable<A> mnemonics;
    private final List<Instruction> instructions;
    private final Report report;
    private final A assembly;
    private int step;

    public Assembler(MnemonicTable<A> mnemonics, List<Instruction> instructions, A assembly) {
        this.mnemonics = mnemonics;
        this.instructions = instructions;
        this.assembly = assembly;
        report = assembly.report;
    }

    /**
     * Assembles and compiles the program.
     *
     * @param exported such a file always ends with END, unless it was cut short
     * @param ofAttachments what was found in the files that go with it; an error there leaves no program either
     */
    public Compilation compile(String file, boolean exported, List<Diagnostic> ofAttachments) {
        Optional<Ladder> ladder = assemble(file, exported);
        List<Diagnostic> diagnostics = new ArrayList<>(ofAttachments);
        diagnostics.addAll(report.diagnostics());
        return ladder.isEmpty() || diagnostics.stream().anyMatch(Diagnostic::isError)
                ? Compilation.withoutProgram(diagnostics)
                : Compilation.of(new LadderProgram(ladder.get()), diagnostics);
    }

    private Optional<Ladder> assemble(String file, boolean exported) {
        if (!mayFit()) {
            return Optional.empty();
        }
        int next = 0;
        for (; next < instructions.size() && !assembly.flow.hasEnded(); next++) {
            Instruction instruction = instructions.get(next);
            int before = step;
            assembly.noteStep(instruction, step);
            assemble(
                    instruction,
                    next + 1 < instructions.size()
                            ? instructions.get(next + 1).mnemonic().upper()
                            : "");
            if (!assembly.fits(instruction.mnemonic(), before, step) || report.isFull()) {
                return Optional.empty();
            }
        }
        finish(next, exported);
        List<Rung> rungs = assembly.builder.rungs();
        if (report.hasErrors()) {
            return Optional.empty();
        }
        return Optional.of(new Ladder(
                file,
                rungs,
                assembly.builder.stateSlots(),
                assembly.limits.namedLabels(),
                assembly.processor(),
                assembly.comments,
                step + " " + assembly.sizes.unit() + (step == 1 ? "" : "s")));
    }

    /** Each instruction takes at least a step, so a list that is far too long is refused before the work on it. */
    private boolean mayFit() {
        int counted = 0;
        for (Instruction instruction : instructions) {
            Token mnemonic = instruction.mnemonic();
            if (!Listing.isLabel(mnemonic.text()) && ++counted > COUNTED_FIRST) {
                return assembly.fits(mnemonic, COUNTED_FIRST, counted);
            }
            if (mnemonic.upper().equals("END")) {
                break;
            }
        }
        return true;
    }

    private void finish(int next, boolean exported) {
        if (instructions.isEmpty()) {
            report.error(1, 1, "the file holds no instructions");
        } else if (assembly.flow.hasEnded()) {
            instructions.subList(next, instructions.size()).stream()
                    .map(Instruction::mnemonic)
                    .filter(mnemonic ->
                            !mnemonic.upper().equals("NOP") && !mnemonic.upper().equals("END"))
                    .findFirst()
                    .ifPresent(mnemonic -> report.warning(mnemonic, "nothing after END is checked or run"));
        } else {
            Instruction last = instructions.get(instructions.size() - 1);
            if (exported) {
                report.error(last.mnemonic(), "the export stops here without END; is the file cut short?");
            } else {
                report.warning(last.mnemonic(), "the program has no END; it ends after this instruction");
            }
            Flow.end(assembly, new Line(assembly, last, "END", List.of(), "", step));
        }
    }

    private void assemble(Instruction instruction, String nextMnemonic) {

        if (!instruction.title().isEmpty()) {
            assembly.builder.title(instruction.title());
        }
        String name = mnemonics.plainName(instruction.mnemonic().upper());
        MnemonicTable.Entry<A> entry = Listing.isLabel(name)
                ? new MnemonicTable.Entry<>(0, 0, Role.ALONE, Flow::label)
                : mnemonics.find(name).orElse(null);
        List<Term> terms = entry == null ? List.of() : terms(name, instruction.operands());
        Line line = new Line(assembly, instruction, name, terms, nextMnemonic, step);
        if (entry == null) {
            standIn(line, refuseUnknown(instruction.mnemonic(), name), false);
        } else if (terms.size() < instruction.operands().size()) {
            standIn(line, entry);
        } else {
            try {
                checkOperandCount(line, entry);
                entry.handler().accept(assembly, line);
            } catch (Rejection e) {
                report.error(line.blamed(), String.valueOf(e.getMessage()));
                standIn(line, entry);
            }
        }
        step += line.size();
    }

    /** The operands that can be read; the others are reported. */
    private List<Term> terms(String mnemonic, List<Token> operands) {
        List<Term> terms = new ArrayList<>();
        for (Token operand : operands) {

            boolean bareText = mnemonics.takesBareText(mnemonic)
                    && terms.isEmpty()
                    && !operand.text().startsWith("\"");
            try {
                Term term = assembly.devices.parse(bareText ? '"' + operand.text() + '"' : operand.text());
                assembly.noteTerm(operand, term);
                terms.add(term);
            } catch (Rejection e) {
                report.error(operand, String.valueOf(e.getMessage()));
            }
        }
        return terms;
    }

    private void checkOperandCount(Line line, MnemonicTable.Entry<A> entry) {
        int given = line.terms().size();
        int least = mnemonics.leastOperands(line, entry.operands());
        int wanted = Math.max(least, Math.min(given, least + entry.optional()));
        if (given > wanted) {
            line.blame(wanted);
        }
        String bound = given > wanted ? "at most " : "at least ";
        if (given != wanted) {
            throw new Rejection(line.mnemonic() + " takes " + (entry.optional() == 0 ? "" : bound) + wanted
                    + (wanted == 1 ? " operand" : " operands") + ", not " + given);
        }
    }

    /** Gives the role of the instruction that was most likely meant. */
    private Role refuseUnknown(Token mnemonic, String name) {
        Optional<String> reason = mnemonics.whyUnavailable(name);
        if (reason.isPresent()) {
            report.error(mnemonic, name + " cannot be run: " + reason.get());
            return Role.OUTPUT;
        }
        Optional<String> nearest = Spelling.nearest(name, mnemonics.names());
        report.error(
                mnemonic,
                "unknown instruction " + Typing.quote(mnemonic.text())
                        + nearest.map(meant -> "; did you mean " + meant + "?").orElse(""));
        return nearest.flatMap(mnemonics::find).map(MnemonicTable.Entry::role).orElse(Role.OUTPUT);
    }

    private void standIn(Line line, MnemonicTable.Entry<A> entry) {
        assembly.refused.add(line.mnemonic());
        // A role says all about a contact or an output, but not about ANB, MPS or a step.
        standIn(line, entry.role(), entry.operands() > 0 && entry.role() != Role.OPENS_STEP);
    }

    /** Keeps the rung's shape, so that a refused instruction does not make its neighbours look wrong. */
    private void standIn(Line line, Role role, boolean shapeIsKnown) {
        if (!shapeIsKnown && mayBeStackInstruction(line)) {
            assembly.builder.excuseNextElements();
        } else if (!shapeIsKnown) {
            assembly.builder.excuseNextBlocks();
        }
        Origin origin = line.origin();
        switch (role) {
            case OPENS_BLOCK, OPENS_STEP ->
                assembly.builder.add(new Element.Contact(origin, Element.Join.START, List.of(), Exprs.ZERO));
            case OUTPUT -> assembly.builder.add(new Element.Output(origin, List.of()));
            case IN_LINE, ALONE -> {}
        }
    }

    /** ANB, MPP and their like take no operands, but may have been given some by mistake. */
    private boolean mayBeStackInstruction(Line line) {
        return !line.hasOperands()
                || Spelling.nearest(line.mnemonic(), mnemonics.names())
                        .flatMap(mnemonics::find)
                        .filter(meant -> meant.operands() == 0)
                        .isPresent();
    }
}
