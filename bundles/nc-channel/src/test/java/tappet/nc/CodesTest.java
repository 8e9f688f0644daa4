package tappet.nc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import tappet.kernel.axis.AxisState;
import tappet.nc.signal.Alarm;

class CodesTest {
    @Test
    void everyWordWaitsForItsAnswerBeforeTheMove() {
        Mill mill = new Mill("G0 X1 M3 M8 S1200 T5").start().scan(100).at(0, 0, 0);
        mill.expect("mCode1", 3).expect("mCode2", 8).expect("S1.sCode", 1200).expect("tCode", 5);
        mill.set("mCode1", -1)
                .set("S1.sPending", 0)
                .set("tPending", 0)
                .scan(100)
                .at(0, 0, 0);
        mill.set("mCode2", -1).scan(100).at(1, 0, 0).expect("running", 0);
    }

    @Test
    void theSpindleAndCoolantStopAfterTheMove() {
        Mill mill = new Mill("G1 X1 F600 M5 M30").set("announcedStops", 0b1000).start();
        mill.until("mCode1", 5);
        mill.at(1, 0, 0).expect("mCode2", 30).expect("running", 1);
    }

    @Test
    void equalCodesHaveAGapThatTheLadderCanStretch() {
        Mill mill = new Mill("M8\nM8\nM8")
                .start()
                .set("mCode1", -1)
                .scan(1)
                .expect("mCode1", -1)
                .scan(1)
                .expect("mCode1", 8);
        mill.set("mCode1", -1).set("holdCodes", 1).scan(50).expect("mCode1", -1);
        mill.set("holdCodes", 0).scan(1).expect("mCode1", 8).press("reset").expect("mCode1", -1);
    }

    @Test
    void anMstLockSkipsTheLaddersWordsOnly() {
        new Mill("M3 S100 T2\nG0 X1\nM0")
                .set("mstLock", 1)
                .run()
                .at(1, 0, 0)
                .expect("programStop", 1)
                .expect("tCode", 0);
    }

    @Test
    void subprogramsRepeatAndNestEightDeep() {
        new Mill("M98 P10 L3\nM30\nO10\nG91 G0 X1\nM98 P11 L2\nM99\nO11\nY1\nM99")
                .run()
                .at(3, 6, 0);
        new Mill("O1\n#1=#1+1\nM98 P1").run().alarmed(Alarm.CALLS_TOO_DEEP).expect("#1", 9);
    }

    @Test
    void aLoopWithoutMovesLetsTheScanEnd() {
        new Mill("N1 GOTO 1")
                .start()
                .scan(10)
                .expect("running", 1)
                .press("reset")
                .expect("running", 0);
    }

    @Test
    void wordsCallProgramsAsInTheManualsExample() {
        // M10 to M24 call O9100 to O9114; inside, the word goes to the ladder.
        Mill mill = new Mill(
                "M11\nM25\nT4\nO9101\n#1=7\nM11\nM99\nO9000\nT[#20+1]\nM99",
                "mCallFirst=10\nmCallProgram=9100\nmCallCount=15\ntCallProgram=9000");
        mill.start()
                .expect("#1", 7)
                .expect("mCode1", 11)
                .set("mCode1", -1)
                .scan(5)
                .expect("mCode1", 25);
        mill.set("mCode1", -1).scan(5).expect("tCode", 5);
    }

    @Test
    void aMacroRunsOnceInPlaceOfTheProgram() {
        Mill mill = new Mill("G0 X1\nM0\nO9100\nG0 Y2\nM99")
                .set("macro", 9100)
                .start()
                .expect("macroRunning", 1);
        mill.until("macroRunning", 0);
        mill.at(0, 2, 0).run().at(1, 2, 0).set("macro", 9100).run().expect("programStop", 1);
    }

    @Test
    void infixesBindByTheirLevelAndThenFromTheLeft() {
        new Mill(
                        "#1=10-3-2\n#2=24/4/2\n#3=1+2*3 EQ 7\n#4=26 GT 2*3+4*5\n#5=1 OR 6 AND 4+2\n#6=3 LT 2 LT 1\n#7=7 MOD 4*2-1")
                .run()
                .expect("#1", 5)
                .expect("#2", 3)
                .expect("#3", 1)
                .expect("#4", 0)
                .expect("#5", 7)
                .expect("#6", 1)
                .expect("#7", 5);
    }

    @Test
    void expressionsFollowArithmetic() {
        Mill mill = new Mill("""
                #1=2+3*4-[1-3]/2
                #2=SIN[30]+COS[60]+TAN[45]+SQRT[16]+ABS[-2]+ATAN[1]
                #3=FIX[-2.7]*100+FUP[-2.1]*10+ROUND[2.5]
                #4=[12 AND 10]+[12 OR 3]*100+[5 XOR 1]*10000+7 MOD 4
                IF [#5 NE 0] THEN #6=1/#5
                IF [#1 GE 15] GOTO 9
                #7=1
                N9 #3000=42
                """).run();
        mill.expect("#1", 15)
                .expect("#2", 53)
                .expect("#3", -227)
                .expect("#4", 41_511)
                .expect("#7", 0);
        assertEquals("NC alarm 16 in channel 1, line 8: the program raised an alarm, number 42", mill.alarm());
    }

    @Test
    void aSharedVariableIsWrittenOnlyOnceTheMovesBeforeHaveEnded() {
        Mill mill = new Mill("G1 X1 F600\n#25256=1").start();
        mill.until("#25256", 1);
        mill.at(1, 0, 0);
    }

    @Test
    void aMagazineFindsTheShorterWayAndSwapsTools() {
        Mill mill = new Mill("T15\nT17").set("checkTools", 1).start().expect("magazine1.steps", -2);
        mill.press("magazine1.backward").expect("magazine1.standbyPocket", 16).press("magazine1.backward");
        mill.expect("magazine1.steps", 0).press("magazine1.exchange").expect("magazine1.spindleTool", 15);
        mill.expect("magazine1.standbyTool", 0).set("tPending", 0).scan(5).alarmed(Alarm.NO_TOOL);
    }

    @Test
    void aMagazineResetsAsInTheManualsExample() {
        Mill mill = new Mill("", "magazine1.firstTool=3\nmagazine1.resetLoadsSpindle=1").press("magazine1.exchange");
        mill.press("magazine1.reset").expect("magazine1.spindleTool", 19);
        mill.expect("magazine1.pocket1", 3).expect("magazine1.pocket2", 4);
    }

    @Test
    void aSpindleRampsToItsSpeedInItsGear() {
        Mill mill = new Mill("S3000", "S1.ratio2=4\nS1.maxSpeed=3300")
                .start()
                .expect("S1.atSpeed", 0)
                .expect("S1.stopped", 1);
        assertEquals(300, mill.set("S1.reverse", 1).until("S1.atSpeed", 1), 2);
        mill.scan(2).expect("S1.speed", -3000).set("S1.override", 120).scan(1).expect("S1.atSpeed", 0);
        mill.scan(100).expect("S1.speed", -3300).set("S1.gear", 2).scan(500).expect("S1.speed", -3300);
        AxisState motor = mill.axes.mounts().get(Cnc.AXES.names().indexOf("S1")).state();
        assertEquals(-3300 * 4 * 6000, motor.commandedVelocity(), 1);
    }

    @Test
    void aSpindleOrientsFromAnySpeed() {
        Mill mill = new Mill("", "S1.initialSpeed=777\nS1.orientAngle=90")
                .set("S1.forward", 1)
                .scan(333);
        mill.set("S1.orient", 1).until("S1.oriented", 1);
        mill.scan(2)
                .expect("S1.angle", 90)
                .expect("S1.stopped", 1)
                .set("S1.orient", 0)
                .scan(1)
                .expect("S1.oriented", 0);
    }
}
