package tappet.lang.hnc8.nc;

import java.util.List;
import org.junit.jupiter.api.Test;
import tappet.lang.hnc8.Plc;

class AxisTest {
    private static final int JOG = 4;
    private static final int STEP = 8;
    private static final int HOME = 16;
    private static final int WHEEL = 32;
    private static final String JOG_X = "LD X1.0 / JOGSW 0 X1.1 / ";
    private static final String GANTRY = "nc.A.used=1 nc.A.master=1 nc.A.gantry=1";

    @Test
    void theInitialPartFindsTheAxesReady() {
        Plc.of("LDT / AXRDY 1 / OUT R0.0 / LDT / HOMLED 1 / OUT R0.1 / LDT / AXRDY 3 / OUT R0.2 / IEND")
                .scan()
                .expect("R0=3");
    }

    @Test
    void jogswJogsAtTheSpeedOfJogvel() {
        Mill.inMode(JOG, JOG_X + "LD X1.2 / JOGVEL 0 R0 / LDT / AXMOVING 0 / OUT Y0.0", "")
                .set("X1.0=1 X1.1=1")
                .scan(200)
                .expect("nc.X.feed=3000 Y0.0=1 F2560.6=1 G4=1 F6=50 F16=50")
                .set("X1.1=0")
                .scan(200)
                .expect("nc.X.feed=-3000")
                .set("X1.2=1 R0=2")
                .scan(200)
                .expect("nc.X.feed=-12000")
                .set("R0=10")
                .scan(200)
                .expect("nc.X.feed=-600")
                .set("R0=0")
                .scan(200)
                .expect("nc.X.feed=0")
                .set("X1.2=0")
                .scan(200)
                .expect("nc.X.feed=-3000")
                .set("X1.0=0")
                .scan(200)
                .expect("Y0.0=0 G4=0 F6=0 G20=0 F31=-1");
    }

    @Test
    void anAxisThatIsDeselectedStops() {
        Mill.inMode(JOG, "LDT / JOGSW R0 1", "").scan(99).set("R0=1").scan(99).expect("nc.X.feed=0 nc.Y.feed=3000");
    }

    @Test
    void thePanelsKeysJog() {
        Mill.inMode(JOG, "", "").set("G2623.2=1 G2620.10=1").scan(200).expect("nc.Z.feed=-12000");
    }

    @Test
    void stepaxisStepsByStepmul() {
        Mill.inMode(STEP, "LD X1.0 / STEPAXIS 1 X1.1 / LD X1.2 / STEPMUL 0 R7", "")
                .pulse("X1.0")
                .scan(99)
                .expect("F108=1")
                .set("G2620.9=1")
                .pulse("X1.0")
                .scan(99)
                .expect("F108=101")
                .give("R7=10 X1.2=1 X1.1=1")
                .give("X1.0=1")
                .scan(99)
                .expect("F108=91");
    }

    @Test
    void aStepKeyThatIsDownAtTheChangeOfModeMakesNoStep() {
        Mill.of("LDI X1.1 / MDST 0 " + JOG + " / LD X1.1 / MDST 0 " + STEP + " / LD X1.0 / STEPAXIS 1 0", "", "")
                .scan(2)
                .set("X1.0=1")
                .scan(9)
                .set("X1.1=1")
                .scan(99)
                .expect("F108=0")
                .set("X1.0=0")
                .scan(2)
                .pulse("X1.0")
                .scan(99)
                .expect("F108=1");
    }

    @Test
    void aHandwheelMovesTheAxisOfMpgset() {
        Mill mill =
                Mill.inMode(WHEEL, "LD X1.0 / RTOMPG X40 0 / RTOMPG X41 1 / LDT / MPGSET 0 R6 R7 / MPGSET 1 2 100", "");
        mill.give("R6=1 R7=10 X40=5 X41=255")
                .set("X1.0=1")
                .scan(4)
                .set("X1.0=0")
                .scan(200)
                .expect("F108=200 F188=-400 F28=0");
        mill.set("nc.handwheel=23")
                .scan(99)
                .expect("F108=230")
                .give("R6=255")
                .set("nc.handwheel=99")
                .scan(99)
                .expect("F108=230");
        mill.set("G9=3 G10=7").scan(99).expect("F28=21 G10=0");
    }

    @Test
    void anEnableThatTheLadderDrivesIsObeyed() {
        for (String enable : List.of("AXEN 0", "SVSW 0", "OUT G0.7", "SET G3.0", "AXEN R9")) {
            Mill.inMode(JOG, "LD X2.0 / " + enable, "")
                    .scan(5)
                    .expect("nc.X.servoOn=0 nc.Y.servoOn=1")
                    .give("X2.0=1")
                    .scan(5)
                    .expect("nc.X.servoOn=1");
        }
    }

    @Test
    void aLockedAxisStands() {
        Mill.of("LDT / AXISLOCK 2", "G0 X1 Z1 / M30").start().finish().expect("F160.14=1 F188=0 F28=1000");
    }

    @Test
    void aLimitStopsOnlyItsDirection() {
        Mill.inMode(JOG, JOG_X + "LD X2.0 / AXISPLMT 0 / LD X2.1 / AXISNLMT 0", "")
                .give("X2.0=1")
                .expect("F36=4")
                .set("X1.0=1")
                .scan(99)
                .expect("nc.X.feed=-3000")
                .set("X2.0=0 X2.1=1")
                .scan(99)
                .expect("F36=8 nc.X.feed=0");
        Mill.inMode(JOG, JOG_X, "")
                .set("G0.3=1 X1.0=1")
                .scan(99)
                .expect("F28=0")
                .set("X1.1=1")
                .scan(99)
                .expect("nc.X.feed=3000");
    }

    @Test
    void axlmf2PutsTheSecondLimitsInForce() {
        Mill.inMode(JOG, JOG_X + "LDT / AXLMF2 0", "nc.X.secondHighest=2")
                .set("X1.0=1 X1.1=1")
                .scan(500)
                .expect("F28=2000 F37=1");
    }

    @Test
    void axismodeTakesAnAxisOutOfPositionControl() {
        Mill.inMode(JOG, JOG_X + "LD X2.0 / AXISMODE 0 1 / LDI X2.0 / AXISMODE 0 0", "")
                .give("X2.0=1")
                .set("X1.0=1")
                .scan(99)
                .expect("G2=1024 F2.10=1 F2.9=0 F28=0")
                .set("X2.0=0")
                .scan(99)
                .expect("F2.9=1 nc.X.feed=-3000");
    }

    @Test
    void homingFindsTheLaddersSwitch() {
        Mill mill = Mill.inMode(
                HOME,
                "LD X1.0 / HOMRUN 1 / LD X1.4 / HOMESW 1 / LDT / HOMLED 1 / OUT Y0.0 / LDT / AXISHOM2 1 / OUT Y0.1",
                "nc.Y.homeOffset=2");
        mill.pulse("X1.0")
                .scan(200)
                .expect("F80.1=1 Y0=0 F116.10=1 nc.Y.feed=1200")
                .give("X1.4=1")
                .expect("Y0=2 F2560.15=1");
        mill.until("Y0=1").scan(2).expect("F108=0 F80.8=1");
    }

    @Test
    void homerun1ChoosesTheDirection() {
        Mill.inMode(HOME, "LD X1.0 / HOMERUN1 0 X1.1", "nc.X.homeSwitch=2")
                .pulse("X1.0")
                .scan(99)
                .expect("nc.X.feed=-1200");
    }

    @Test
    void refptTellsOfAReferencePoint() {
        Mill.of(
                        "LDT / REFPT 0 2 / OUT Y0.0 / LDT / REFPT 0 5 / OUT Y0.1",
                        "G0 X3 / M0 / X4 / M30",
                        "nc.X.reference2=3 nc.X.reference5=4")
                .start()
                .scan(300)
                .expect("Y0=1 F0.9=1")
                .start()
                .finish()
                .scan(2)
                .expect("Y0=2");
    }

    @Test
    void pmcMovesRunToTheirEnd() {
        Mill mill = Mill.of("LD X2.0 / AXISMOVE 2 2000 / LD X2.1 / AXISMVTO 2 D0", "G0 Z1 / M30");
        mill.pulse("X2.0").scan(5).expect("F161.0=1").pulse("X2.0").scan(500).expect("F188=4000 F161.0=0");
        mill.set("D0=-3000 X2.1=1")
                .scan(500)
                .expect("F188=-3000")
                .set("D0=500")
                .scan(500)
                .expect("F188=500");
        mill.set("D0=900000 G221=50")
                .scan(200)
                .expect("nc.Z.feed=1500")
                .pulse("G222.0")
                .scan(200)
                .expect("nc.Z.feed=0");
        mill.start().finish().expect("F188=1000").give("G220=103").expect("F161.0=1 F230=103");
    }

    @Test
    void aPmcMovePausesAtAnOverrideOf0OrAnInhibit() {
        for (String[] change : new String[][] {{"G221=0", "G221=100"}, {"G160.2=1", "G160.2=0"}}) {
            Mill mill = Mill.of("LD X2.0 / AXISMOVE 2 20000", "").pulse("X2.0").scan(100);
            mill.set(change[0])
                    .scan(200)
                    .expect("nc.Z.feed=0")
                    .set(change[1])
                    .scan(500)
                    .expect("F188=20000 F161.0=0");
        }
    }

    @Test
    void aLockDropsAPmcMove() {
        Mill.of("LD X2.0 / AXISMOVE 2 20000", "")
                .give("G160.6=1")
                .pulse("X2.0")
                .give("G160.6=0")
                .scan(500)
                .expect("F188=0");
    }

    @Test
    void aRelativePmcMoveCountsFromWhereTheAxisComesToStand() {
        Mill.of("LD X2.0 / AXISMOVE 2 2000", "G1 Z10 F600 / M30")
                .start()
                .scan(300)
                .pulse("X2.0")
                .finish()
                .scan(500)
                .expect("F188=12000");
    }

    @Test
    void theModeMayChangeBeforeTheHomeSwitchButNotAfterIt() {
        String ladder = "LDT / MDST 0 R0 / LD X1.0 / HOMRUN 0 / LD X1.4 / HOMESW 0";
        Mill mill = Mill.of(ladder, "", "nc.X.homeOffset=9")
                .give("R0=16")
                .pulse("X1.0")
                .scan(100);
        mill.give("R0=4").scan(100).expect("F2560=2 F0.3=1 nc.X.feed=0");
        mill.give("R0=16").pulse("X1.0").scan(100).give("X1.4=1").give("R0=4").expect("F2560.15=1 F2560.0=1");
        mill.until("F0.4=1 F2560=2");
    }

    @Test
    void desynReleasesASlave() {
        Mill.of("LD X1.0 / DESYN 3", "G91 G0 X1 / M30", GANTRY)
                .scan(2)
                .expect("F5=1 F240.7=0")
                .start()
                .finish()
                .expect("F268=1000")
                .give("X1.0=1")
                .expect("F240.7=1")
                .start()
                .finish()
                .expect("F28=2000 F268=1000");
    }

    @Test
    void subaxenHomesTheSlaveBeforeItsMaster() {
        Mill.of("LD X1.0 / MDST 0 16 / LD X1.1 / HOMRUN 0 / LDT / SUBAXEN 3", "G0 X5 / M30", GANTRY)
                .scan(2)
                .start()
                .finish()
                .give("X1.0=1")
                .pulse("X1.1")
                .scan(20)
                .expect("F240.5=1 F28=5000")
                .until("F240.6=1")
                .expect("F268=0")
                .until("F28=0 F240.7=0")
                .expect("F268=0");
    }

    @Test
    void parametersChooseTheLogicalNumbers() {
        Mill.of("", "", "nc.Z.number=1 nc.C.used=1 nc.S2.used=1 nc.S1.number=9")
                .expect("F2581=0 F2582=3 F2583=1 F2586=4 F2590=9 F2591=6");
    }
}
