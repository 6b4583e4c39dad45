package org.asis.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A small deck for {@link StandIn}, spread over sibling folders with blanks in their names, and a campaign for it. */
public final class ToyDeck {
    public static final String PROGRAMS = "simulator.programs={turbsim: " + StandIn.command("turbsim") + ", openfast: "
            + StandIn.command("openfast") + "}";

    private static final Map<String, String> FILES = Map.of(
            "my deck/case 1/main.fst", """
                    9 TMax - end
                    1 CompInflow - switch
                    1 CompHydro - switch
                    0 MHK - switch
                    "../shared parts/Elasto Dyn.dat" EDFile - structure
                    "..\\shared parts\\inflow.dat" InflowFile - wind
                    "../shared parts/servo.dat" ServoFile - control
                    "sea.dat" HydroFile - waves
                    30 TStart - output from
                    1 OutFileFmt - format
                    none Fate - how the stand-in ends
                    2 MaxConvIter - iterations
                    0.5 DT - step
                    """,
            "my deck/case 1/sea.dat", """
                    60 WaveTMax - length
                    123 WaveSeed(1) - seed
                    RANLUX WaveSeed(2) - generator
                    "hydro data/spar" PotFile - root of the tables
                    """,
            "my deck/case 1/hydro data/spar.hst", "1 1 0.5\n",
            "my deck/shared parts/Elasto Dyn.dat", """
                    1 BlPitch(1) - deg
                    1 BlPitch(2) - deg
                    1 BlPitch(3) - deg
                    5 RotSpeed - rpm
                    0 NacYaw - deg
                    "blades/inflow.dat" BldFile(1) - a name that another folder has too
                    OutList - channels
                    "RotSpeed" - speed
                    "TwrBsMxt, TwrBsMyt" RotSpeed is not a label here
                    END
                    """,
            "my deck/shared parts/blades/inflow.dat", "49 NBlInpSt - stations\n",
            "my deck/shared parts/inflow.dat", "1 WindType - switch\n\"old.bts\" FileName_BTS - wind\n",
            "my deck/shared parts/servo.dat", "\"../lib/control.so\" DLL_FileName - library\n",
            "my deck/lib/control.so", "\0",
            "my deck/case 1/wind/gusts.inp", """
                    1 RandSeed1 - seed
                    2 RandSeed2 - generator
                    False WrADFF - output
                    0 ScaleIEC - scaling
            5 AnalysisTime - length
                    5 UsableTime - length
                    90 HubHt - height
                    IECKAI TurbModel - spectrum
                    "B" IECturbc - class
                    NTM IEC_WindType - type
                    PL WindProfileType - profile
                    90 RefHt - height
                    3 URef - speed
                    """);

    private ToyDeck() {}

    /** Writes the deck and a campaign file into a folder, and returns that file. */
    public static Path write(Path folder) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(
                    path,
                    "--- A toy deck ---\r\nIts TMax and URef are not set on this line\r\n"
                            + file.getValue().replace("\n", "\r\n"));
        }
        return Files.writeString(
                folder.resolve("toy.yaml"), """
                wind: {iecClass: I}
                bins: {centres: [8, 16], width: 8}
                run: {duration: 120, transient: 20, block: 60}
                channels: [{name: TwrBsMyt}]
                simulator:
                  type: openfast
                  fst: my deck/case 1/main.fst
                  turbsim: my deck/case 1/wind/gusts.inp
                  %s
                  initial: {wind: [6, 10, 14], pitch: [0, 4, 9], rotorSpeed: [7, 11, 12]}
                  scratch: scratch disk
                  keep: 1
                allocation: {initial: 2, batch: 2}
                estimate: {returnPeriods: [], loads: {TwrBsMyt: [18000]}}
                stop: {maxRuns: 4}
                """.formatted(PROGRAMS.replace("simulator.programs=", "programs: ")));
    }

    /** Every file under a folder, with its bytes. */
    public static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
