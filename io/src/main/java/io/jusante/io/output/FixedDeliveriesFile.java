package io.jusante.io.output;

import io.jusante.engine.model.InitialConditions.FixedDelivery;
import io.jusante.io.parquet.ColumnData;
import io.jusante.io.parquet.ParquetWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** Writes the commitments that were made before the study for dates after it. They are the same in every scenario. */
final class FixedDeliveriesFile {
    private FixedDeliveriesFile() {}

    static void write(Path file, List<FixedDelivery> deliveries) throws IOException {
        ParquetWriter.write(
                file,
                deliveries.size(),
                ColumnData.i32("thermal_id", deliveries, FixedDelivery::thermalId),
                dates("start_date", deliveries, FixedDelivery::start),
                dates("end_date", deliveries, FixedDelivery::end),
                ColumnData.f64("value_mw", deliveries, FixedDelivery::mw));
    }

    private static ColumnData dates(String name, List<FixedDelivery> rows, Function<FixedDelivery, LocalDate> date) {
        return ColumnData.date(
                name,
                rows.stream()
                        .map(date)
                        .mapToInt(day -> Math.toIntExact(day.toEpochDay()))
                        .toArray());
    }
}
