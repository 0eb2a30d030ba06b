package org.brinecast.cli.internal.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.studies.internal.calibration.Calibration;
import org.brinecast.studies.internal.calibration.Calibrator;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.validation.Grade;
import org.brinecast.studies.internal.validation.ValidationCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code calibrate}. */
@Command(
        name = "calibrate",
        description =
                "Fits a scenario's parameters to measurements, judges them on a held-out period, and writes the fitted scenario.",
        footer = "%nExample: brinecast calibrate validation/synthetic.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class CalibrateCommand implements Callable<Integer> {
    private static final String JSON = "calibration.json";
    private static final String SCENARIO = "fitted.yaml";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A validation file with the section calibrate.")
    private Path file;

    @Mixin
    private CaseOptions options;

    @Override
    public Integer call() throws IOException {
        return Commands.unlessTheFitFails(spec.commandLine().getErr(), this::run);
    }

    private int run() throws IOException {
        ValidationCase source = ValidationCase.read(file, options.overrides);
        Calibrator calibrator = new Calibrator(source);
        Destination destination = OutFolder.usable(
                options.out,
                Commands.stem(file) + "-calibration",
                List.of(SCENARIO, JSON, ResultFolder.REPORT),
                source.inputs());
        Path folder = destination.folder();
        Calibration calibration = calibrator.calibrate(Batch.onAllCores());
        CalibrationOutput output = new CalibrationOutput(calibration);
        String scenario = output.scenario(folder);
        try (ResultFolder results = ResultFolder.open(destination)) {
            results.writeText(SCENARIO, text -> text.write(scenario));
            results.writeText(JSON, output::writeJson);
            results.writeText(ResultFolder.REPORT, output.page()::write);
            results.commit();
        }
        PrintWriter out = spec.commandLine().getOut();
        if (options.json) {
            output.writeJson(out);
        } else {
            output.print(out);
            out.println("Results: "
                    + Terminal.plain(folder.resolve(ResultFolder.REPORT).toString()) + ", with " + SCENARIO + " and "
                    + JSON);
        }
        out.flush();
        Commands.warn(spec.commandLine().getErr(), "", output.warnings());
        return options.check && calibration.verdict() == Grade.FAIL ? CaseOptions.TOLERANCE_BROKEN : ExitCode.OK;
    }
}
